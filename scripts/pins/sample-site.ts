import { backUp, migrate } from '../../packages/infrastructure/src/kernel/index.ts';
import { startStripe, stripeKeys } from '../../packages/infrastructure/test/support/stripe.ts';
import { composeGuildhall, type Guildhall } from '../../packages/web/src/main/index.ts';
import { writeRows } from '../../packages/web/test/workspace/rows.ts';
import { questionsAbout } from './questions.ts';
import { ask, type Readings } from './readings.ts';
import { tablesIn } from './rows.ts';
import { addWaysIn } from './ways-in.ts';

interface BoxOffice {
  readonly account: Parameters<Guildhall['services']['tickets']['connectPretix']>[2];
  sell(): unknown;
  close(): Promise<void>;
}

/** A PNG of one pixel. */
const picture = {
  name: 'sample.png',
  content: 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
};
const origin = { address: '192.0.2.1', device: 'Sample browser' };
const signIn = { email: 'sample.admin@example.org', password: 'a sample password, in a fixture' };

/** Builds a site with data in every table, backs it up, and gives what its services say of it. */
export async function backUpSampleSite(url: string, backup: string): Promise<Readings> {
  await migrate(url);
  const at = new Date().toISOString();
  const stripe = await startStripe(() => at);
  const guildhall = composeGuildhall({
    url,
    stripeUrl: stripe.url,
    secretKeys: ['a-sample-key-that-protects-nothing'],
    clock: { now: () => at },
    baseUrl: () => new URL('http://club.example.org'),
  });
  try {
    const { services } = guildhall;
    const site = await fill(guildhall);
    await addWaysIn(guildhall);
    const hook = await services.webhooks.create(null, { url: 'https://hooks.invalid/in', kinds: ['task'] });
    await services.webhooks.update(null, hook.id, { paused: true });
    await services.webhooks.test(null, hook.id);
    await services.operations.tend();
    await payByCard(guildhall, stripe.pay);
    const [team] = (await services.teams.list()).rows;
    await writeRows(
      { ...services, guildhall },
      { teamId: team?.id ?? '', person: await services.people.get(site.adminId) },
    );
    await sellTickets(guildhall, at);
    await backUp(url, backup, at);
    const empty = [...tablesIn(backup)].filter(([, { rows }]) => rows.length === 0).map(([name]) => name);
    if (empty.length > 0) throw new Error(`Give ${empty.join(', ')} some rows, in ${import.meta.filename}.`);
    const readings = [];
    for (const question of await questionsAbout(services, site)) readings.push(await ask(services, question));
    return { at, readings };
  } finally {
    await Promise.all([guildhall.close(), stripe.close()]);
  }
}

export interface SampleSite {
  readonly adminId: string;
  readonly productId: string;
  readonly importId: string;
  readonly token: string;
  readonly feed: string;
  readonly link: string;
}

/** Its one address is blocked, and nothing else is in the outbox yet, so no server is spoken to. */
async function withholdMailing(mail: Guildhall['services']['mail']): Promise<void> {
  const server = { host: 'mail.invalid', port: 465, security: 'tls', from: 'club@example.org' } as const;
  const to = { id: null, email: 'gone@example.org', language: 'en' } as const;
  await mail.setServer(null, { ...server, username: 'sample', password: 'a sample password' });
  for (let times = 0; times < 3; times++) await mail.recordBounce(to.email, '550 5.1.1 A sample refusal');
  await mail.queue([{ to, subject: { key: 'mailServer.testSubject' }, paragraphs: [], bulk: true }]);
  await mail.deliverDue();
}

/** The sample data, and then whatever that leaves out. */
export async function fill({ services, idempotency, composition }: Guildhall): Promise<SampleSite> {
  const { catalog, consent, identity, mail, notifications, orders, people, roles, setup, shifts, spreadsheets } =
    services;
  await composition.prepare();
  await services.organisation.update(null, { name: 'Sample Club', timeZone: 'Europe/Madrid' });
  await withholdMailing(mail);
  await setup.addSampleData(null);
  await setup.appointAdministrator({ name: 'Sample Admin', email: signIn.email });
  const adminId = (await people.findByEmail(signIn.email))?.id ?? '';
  const productId = (await catalog.list({ sort: 'name' })).rows.find(({ stock }) => stock !== 0)?.id ?? '';
  const other = await people.create(null, { name: 'Örnek Üye 😀', email: 'sample.member@example.org' });

  await identity.setPassword(null, adminId, { newPassword: signIn.password });
  await identity.signIn({ ...signIn, password: 'a wrong one' }, origin).catch(() => {});
  await identity.invite(adminId, other.id);
  await idempotency.once('a sample key', 'a sample request', () =>
    services.tasks.create(adminId, { title: '\\.', description: 'Two\nlines, a\ttab and \\N' }),
  );
  await mail.setPaused(adminId, true);
  await notifications.unsubscribePath(adminId, 'news');
  await notifications.setMailChoice(adminId, { byMail: [] });
  await people.setPicture(adminId, adminId, { picture });
  await people.update(other.id, other.id, { phone: '+34 600 000 000' });
  await people.view({ id: adminId, audience: 'board', teammateIds: new Set() }, other.id);
  await catalog.setPicture(adminId, productId, { picture });
  const campId = (await services.camps.directory()).rows[0]?.id ?? '';
  await services.camps.addPicture(adminId, campId, { picture });
  await services.camps.enquire(adminId, campId, { text: 'A sample question.' });
  await services.camps.updateSettings(adminId, { nameLockOn: '2999-01-01' });
  await orders.addToBasket({ personId: adminId }, { productId });
  const team = await services.teams.create(adminId, { name: 'Sample late signers' });
  await services.teams.addMember(adminId, team.id, { personId: other.id });
  await consent.create(adminId, { title: 'Sample rules', text: 'Sample text.', teamId: team.id, graceDays: 0 });
  await consent.enforce();
  await roles.end(adminId, (await roles.grant(adminId, { personId: other.id, role: 'ShopAdmin' })).id);
  await roles.propose(adminId, { personId: other.id, role: 'FinanceAdmin' });
  for (const on of [false, true]) await services.features.update(adminId, 'governance', { on });
  const [claim] = (await services.claims.list()).rows;
  const categoryId = (await services.claims.categories())[0]?.id;
  await services.claims.approve(adminId, claim?.id ?? '');
  await services.claims.pay(adminId, claim?.id ?? '', { method: 'transfer', categoryId });
  await services.payments.updateAccount(adminId, { iban: 'DE89 3704 0044 0532 0130 00' });
  await services.payments.importStatement(adminId, {
    file: { content: btoa('Date,Amount,Text\n2030-01-31,1.50,A sample gift\n') },
    dateColumn: 'Date',
    amountColumn: 'Amount',
    textColumn: 'Text',
  });

  await services.duplicates.dismiss(adminId, { survivorId: adminId, duplicateId: other.id });
  await services.batches.start(adminId, { list: 'people', action: 'tag', value: 'sample', ids: [other.id] });

  const file = { name: 'tasks.csv', content: btoa('Title\nA sample task\n') };
  return {
    adminId,
    productId,
    importId: (await spreadsheets.upload(adminId, 'tasks', { file })).id,
    token: (await identity.createToken(adminId, adminId, { label: 'Sample token' })).secret,
    feed: (await shifts.issueFeed(adminId)).secret,
    link: (await identity.issuePasswordLink(adminId, other.id)).secret,
  };
}

async function payByCard({ services: { cards, payments } }: Guildhall, pay: (url: string) => void): Promise<void> {
  const billId = (await payments.list({ standing: 'open' })).rows[0]?.id ?? '';
  await cards.connect(null, stripeKeys);
  pay(await cards.start(billId, { label: 'Sample invoice', returnUrl: 'https://site.invalid/' }));
  await cards.poll();
  for (const { id, currency, version } of await cards.paymentsOf(billId))
    await cards.refund(null, id, { amount: { amount: 100, currency }, version });
}

async function sellTickets({ services: { campaigns, tickets } }: Guildhall, at: string): Promise<void> {
  // The tests' own fake, which has no types.
  const fake = new URL('../../packages/infrastructure/test/support/box-office/index.ts', import.meta.url);
  const office: BoxOffice = await (await import(fake.href)).startBoxOffice('pretix', () => at);
  try {
    const year = Number(at.slice(0, 4)) + 2;
    const { id } = await tickets.createEvent(null, { name: 'Sample fair', year, endsOn: `${year}-07-01` });
    const { id: campaignId } = await campaigns.create(null, { name: 'Sample vouchers' });
    office.sell();
    await tickets.connectPretix(null, id, office.account);
    await tickets.orderCodes(null, id, { campaignId, count: 2, percent: 50 });
    await tickets.poll();
  } finally {
    await office.close();
  }
}
