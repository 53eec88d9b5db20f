import { secondsAfter } from '@guildhall/domain/kernel';
import { discard, type Message, retry } from '@guildhall/domain/mail';
import { type Letter, type MailService, messageQuery } from '../contracts/mail.ts';
import { heedEndings, parse } from '../kernel/index.ts';
import { announce } from './announce.ts';
import { bounceUseCases } from './bounces.ts';
import { createBulkSender } from './bulk.ts';
import { createCourier } from './delivery.ts';
import type { Dependencies } from './dependencies.ts';
import { mailEndings } from './endings.ts';
import { openLine, serverUseCases } from './server.ts';
import { bulkJob, createValve, deliveryJob } from './valve.ts';

const keptForSeconds: number = 30 * 24 * 60 * 60;

export function createMailService(dependencies: Dependencies): MailService {
  const { messages, office, audit, clock, jobs, unitOfWork } = dependencies;
  const valve = createValve(dependencies);
  const { wake } = valve;
  const bounces = bounceUseCases(dependencies);
  const courier = createCourier(dependencies, valve, bounces);
  const { deliver } = courier;
  const sendBulk = createBulkSender(dependencies, valve, courier);
  const isConfigured = async (): Promise<boolean> => (await openLine(dependencies)) !== undefined;
  heedEndings(dependencies.events, mailEndings, undefined);

  async function deliverDue(): Promise<void> {
    const { fault } = await valve.state();
    // During a fault the first round is the trial, which may let the rest go.
    for (let rounds = fault ? 2 : 1; rounds > 0; rounds--) for (const id of await valve.ready()) await deliver(id);
    await sendBulk();
  }

  async function dispatch(waiting: readonly Message[]): Promise<void> {
    await wake(waiting.filter(({ bulk }) => !bulk).map(({ id }) => id));
    if (waiting.some(({ bulk }) => bulk)) await jobs.enqueue(bulkJob, [{}]);
  }

  const status: MailService['status'] = async () => {
    const { paused, fault } = await valve.state();
    const configured = await isConfigured();
    if (!fault) return { configured, paused };
    const { reason, since, nextTryAt, messageId } = fault;
    const error = (await messages.find(messageId))?.lastError ?? null;
    return { configured, paused, fault: { reason, since, nextTryAt, error } };
  };

  jobs.handle(deliveryJob, ({ id }) => deliver(id));
  jobs.handle(bulkJob, sendBulk);
  // For mail whose own job came while sending was paused or impossible, or was lost with a restore.
  jobs.every('mail-due', 1, async () => {
    if (!(await isConfigured())) return;
    await wake(await valve.ready());
    if ((await office?.bulk.due(clock.now(), 1))?.length) await jobs.enqueue(bulkJob, [{}]);
  });
  jobs.every('mail-sweep', 60, () => messages.purgeSettledBefore(secondsAfter(clock.now(), -keptForSeconds)));

  return {
    ...bounces,
    ...serverUseCases(dependencies, valve),
    deliverDue,
    status,
    get: (id) => messages.get(id),
    getByIds: (ids) => messages.getByIds(ids),
    list: async (query = {}) => messages.list(parse(messageQuery, query)),

    queue: (letters) =>
      unitOfWork(async () => {
        const all = letters.map((letter) => messageOf(letter, dependencies));
        const real = all.filter(({ id, address }) => !address.endsWith('.invalid') && !dependencies.isSample?.(id));
        await dispatch(await messages.insertMany(real));
        return all.map(({ id }) => id);
      }),

    setPaused: (actorId, paused) =>
      unitOfWork(async () => {
        await valve.setPaused(actorId, paused);
        return status();
      }),

    retry: (actorId, id) =>
      unitOfWork(async () => {
        const message = await messages.update(retry(await messages.get(id), clock.now()));
        await audit.record({ actorId, action: 'mail.retried', subjectId: id });
        await announce(dependencies, [message]);
        await dispatch([message]);
        return message;
      }),

    discard: (actorId, id) =>
      unitOfWork(async () => {
        const message = await messages.update(discard(await messages.get(id)));
        await audit.record({ actorId, action: 'mail.discarded', subjectId: id });
        await announce(dependencies, [message]);
        return message;
      }),

    async exportPersonalData(personId) {
      const theirs = await messages.ofPerson(personId);
      return {
        messages: theirs.map(({ address, subject, state, createdAt }) => ({ address, subject, state, createdAt })),
        bounces: await bounces.bouncesOf(theirs.map(({ address }) => address)),
      };
    },

    async erasePersonalData(erasure) {
      const theirs = await messages.ofPerson(erasure.personId);
      const addresses = [...erasure.terms, ...theirs.map(({ address }) => address)];
      for (const { id } of await bounces.bouncesOf(addresses)) await office?.bounces.purge(id);
      await office?.bounces.mask(erasure.terms);
      await messages.purgeFor(erasure);
      await messages.mask(erasure.terms);
    },
  };
}

function messageOf({ to, subject, bulk, ...content }: Letter, { newId, clock, office }: Dependencies): Message {
  const now = clock.now();
  const shared = to.notificationEmail ? null : to.householdEmail;
  const whose = shared && to.id ? [{ key: 'mail.forPerson', params: { name: { person: to.id } } }] : [];
  return {
    id: newId(),
    personId: to.id,
    address: to.notificationEmail ?? shared ?? to.email,
    language: to.language,
    subject,
    content: { ...content, paragraphs: [...whose, ...content.paragraphs] },
    bulk: bulk === true && office !== undefined,
    state: 'waiting',
    attempts: 0,
    dueAt: now,
    lastError: null,
    createdAt: now,
    version: 1,
  };
}
