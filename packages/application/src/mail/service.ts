import { secondsAfter } from '@guildhall/domain/kernel';
import { discard, type Message, retry } from '@guildhall/domain/mail';
import { type Letter, type MailService, messageQuery } from '../contracts/mail.ts';
import { heedEndings, type Kernel, parse } from '../kernel/index.ts';
import { createDelivery } from './delivery.ts';
import type { Dependencies } from './dependencies.ts';
import { mailEndings } from './endings.ts';
import { createValve, deliveryJob } from './valve.ts';

const keptForSeconds: number = 30 * 24 * 60 * 60;

export function createMailService(dependencies: Dependencies): MailService {
  const { messages, send, audit, clock, jobs, unitOfWork } = dependencies;
  const valve = createValve(dependencies);
  const { wake } = valve;
  const deliver = createDelivery(dependencies, valve);
  heedEndings(dependencies.events, mailEndings, undefined);

  async function deliverDue(): Promise<void> {
    const { fault } = await valve.state();
    // During a fault the first round is the trial, which may let the rest go.
    for (let rounds = fault ? 2 : 1; send && rounds > 0; rounds--)
      for (const id of await valve.ready()) await deliver(id);
  }

  const status: MailService['status'] = async () => {
    const { paused, fault } = await valve.state();
    const configured = send !== undefined;
    if (!fault) return { configured, paused };
    const { reason, since, nextTryAt, messageId } = fault;
    const error = (await messages.find(messageId))?.lastError ?? null;
    return { configured, paused, fault: { reason, since, nextTryAt, error } };
  };

  jobs.handle(deliveryJob, ({ id }) => deliver(id));
  // For mail whose own job came while sending was paused or impossible, or was lost with a restore.
  jobs.every('mail-due', 1, async () => {
    if (send) await wake(await valve.ready());
  });
  jobs.every('mail-sweep', 60, () => messages.purgeSettledBefore(secondsAfter(clock.now(), -keptForSeconds)));

  return {
    deliverDue,
    status,
    get: (id) => messages.get(id),
    getByIds: (ids) => messages.getByIds(ids),
    list: async (query = {}) => messages.list(parse(messageQuery, query)),

    queue: (letters) =>
      unitOfWork(async () => {
        const all = letters.map((letter) => messageOf(letter, dependencies));
        const saved = await messages.insertMany(all.filter(({ address }) => !address.endsWith('.invalid')));
        await wake(saved.map(({ id }) => id));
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
        await wake([id]);
        return message;
      }),

    discard: (actorId, id) =>
      unitOfWork(async () => {
        const message = await messages.update(discard(await messages.get(id)));
        await audit.record({ actorId, action: 'mail.discarded', subjectId: id });
        return message;
      }),

    exportPersonalData: async (personId) => ({
      messages: (await messages.ofPerson(personId)).map(({ address, subject, state, createdAt }) => ({
        address,
        subject,
        state,
        createdAt,
      })),
    }),

    async erasePersonalData(erasure) {
      await messages.purgeFor(erasure);
      await messages.mask(erasure.terms);
    },
  };
}

function messageOf({ to, subject, paragraphs, button }: Letter, { newId, clock }: Kernel): Message {
  const now = clock.now();
  return {
    id: newId(),
    personId: to.id,
    address: to.notificationEmail ?? to.email,
    language: to.language,
    subject,
    content: { paragraphs, button },
    state: 'waiting',
    attempts: 0,
    dueAt: now,
    lastError: null,
    createdAt: now,
    version: 1,
  };
}
