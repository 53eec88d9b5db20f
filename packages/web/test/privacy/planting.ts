import { euros, givenProduct } from '../catalog/given.ts';
import { address, buy, givenCountry } from '../orders/given.ts';
import { hours } from '../shifts/given.ts';

export const details = {
  name: 'Zerelda Quillfeather',
  email: 'zq.main@example.org',
  phone: '+34 600 123 987',
  city: 'Zamora',
  bio: 'A private life',
};

export const traces = 'zerelda|quillfeather|zq[.](main|other|old)@|600 123 987|zamora|private life';

const { name, email, phone } = details;
const mention = `Call ${name.toUpperCase()}\non ${phone}, or ${email}`;
const named = { name: `For ${name}`, description: mention };

async function plantInMembership({ app, given }, { id }, other) {
  await app.identity.invite(other.id, id);
  await app.people.update(other.id, id, { email });
  await app.people.addVerifiedAddress(id, 'zq.other@example.org');
  const both = [email, 'zq.other@example.org'];
  await app.people.arrangeAddresses(id, id, { email, notificationEmail: both[1], keep: both });
  await app.identity.setPassword(id, id, { newPassword: 'correct horse' });
  await app.identity.createToken(other.id, other.id, { label: named.name });
  await app.people.update(other.id, other.id, { bio: mention, city: `Care of ${name}` });
  await app.people.suspend(other.id, (await given.person()).id, { reason: named.name });
  await app.roles.propose(other.id, { personId: (await given.person()).id, role: 'Board', reason: named.name });
  await given.link('signUp', null, { name, email: both[1] });
  const team = await given.team({ ...named, coordinators: [other] });
  const request = await app.teams.requestToJoin(id, team.id, { message: details.bio });
  await app.teams.approveRequest(other.id, request.id, { reason: 'Zerelda is fine' });
  const application = await app.governance.apply(id, { tier: 'voting', motivation: details.bio });
  const decision = { outcome: 'approved', meetingOn: '2030-03-01', note: 'Zerelda is welcome' };
  await app.governance.decide(other.id, application.id, decision);
  const document = await app.consent.create(other.id, { title: named.name, text: 'Be kind.', graceDays: 365 });
  await app.consent.sign(id, document.id, { edition: 1 });
  return team;
}

async function plantInWork({ app }, other, { id: teamId }) {
  const dates = { timeZone: 'UTC', startsOn: '2030-03-10', endsOn: '2030-03-12' };
  const event = await app.shifts.createEvent(null, { ...named, ...dates });
  const rota = await app.shifts.createRota(null, event.id, { ...named, teamId });
  const fields = { title: named.name, notes: mention, ...hours(9, 12), minimum: 1, maximum: 1 };
  const signUp = await app.shifts.signUp(other.id, (await app.shifts.create(null, rota.id, fields)).id);
  await app.shifts.refuseSignUp(null, signUp.id, { reason: named.name });
  const report = await app.feedback.report(other.id, { title: named.name, description: mention });
  await app.feedback.reply(other.id, report.id, { text: mention });
  const camp = await app.camps.register(null, other.id, { name: `With ${name}` });
  await app.camps.update(null, camp.id, { ...named, contact: phone, website: `https://example.org/?to=${email}` });
  const season = await app.camps.applyForSeason(null, camp.id, { year: 2030, needs: mention });
  await app.camps.rejectSeason(null, season.id, { reason: named.name });
}

async function plantInMoney({ app }, person, other) {
  const year = await app.budget.createYear(null, { name });
  const group = await app.budget.createGroup(null, year.id, { name });
  const category = await app.budget.createCategory(null, group.id, { name });
  await app.budget.createItem(null, category.id, { name, note: mention, planned: euros(100) });
  await app.campaigns.create(null, named);
  await givenCountry(app);
  const careOf = { ...address, street: `Care of ${name}` };
  // Each pair of codes would be blanked into the same one.
  for (const code of [name, email]) {
    await app.clients.create(null, {
      code,
      name,
      type: 'customer',
      address: careOf,
      email,
      phone,
      mobile: phone,
      taxNumber: name,
    });
    const product = await givenProduct(app, { ...named, code, brand: name, type: name, translations: { es: named } });
    const order = await buy(app, code === name ? person : other, product, 1, {
      recipient: name,
      address: careOf,
      note: mention,
    });
    await app.orders.recordPayment(null, order.id, { paymentMethod: 'transfer', paymentReference: name });
  }
  const content = Buffer.from(`Name,Email\n${name},${email}\n`).toString('base64');
  await app.spreadsheets.upload(other.id, 'people', { file: { name: `${name}.csv`, content } });
}

/** Someone who has done a bit of everything, and whom others have written about wherever they can type. */
export async function liveALife({ app, given, site, sql }) {
  const person = await given.person({ ...details, email: 'zq.old@example.org', role: 'Board' });
  const [{ id }, other] = [person, await given.admin()];
  const team = await plantInMembership({ app, given }, person, other);
  await plantInWork({ app }, other, team);
  await plantInMoney({ app }, person, other);
  for (const { plant } of Object.values(import.meta.glob('../*/personal-data.ts', { eager: true })))
    await plant?.({ app, given, person, other, team, details, mention });
  // What a mail server or a failed import would have said.
  await sql`update mail.messages set last_error = ${`550 <${email}>`}`;
  await sql`update spreadsheets.imports set failure = jsonb_build_object('key', 'x', 'params', jsonb_build_object('name', ${name}::text))`;
  const open = await app.tasks.create(other.id, { title: 'Open', assigneeId: id });
  const browser = await site.as(person);
  await browser.api(`PATCH /people/${id}`, { city: details.city }, { 'idempotency-key': 'k' });
  await (await site.as(other)).open(`/people/${id}`);
  return { id, other, open, browser };
}
