import { type Id, secondsAfter } from '@guildhall/domain/kernel';
import { discard, type Message, retry } from '@guildhall/domain/mail';
import { type Letter, type MailService, messageQuery } from '../contracts/mail.ts';
import { heedEndings, type Kernel, parse } from '../kernel/index.ts';
import { createDelivery, deliveryJob, settingsId } from './delivery.ts';
import type { Dependencies } from './dependencies.ts';
import { mailEndings } from './endings.ts';

const keptForSeconds: number = 30 * 24 * 60 * 60;

export function createMailService(dependencies: Dependencies): MailService {
  const { messages, settings, send, audit, clock, jobs, unitOfWork } = dependencies;
  const deliver = createDelivery(dependencies);
  heedEndings(dependencies.events, mailEndings, undefined);

  async function deliverDue(): Promise<void> {
    for (const { id } of send ? await messages.due(clock.now()) : []) await deliver(id);
  }

  const status: MailService['status'] = async () => ({
    configured: send !== undefined,
    paused: (await settings.find(settingsId))?.paused ?? false,
  });

  const wake = (ids: readonly Id[]): Promise<void> =>
    jobs.enqueue(
      deliveryJob,
      ids.map((id) => ({ id })),
    );

  jobs.handle(deliveryJob, ({ id }) => deliver(id));
  // For mail whose own job came while sending was paused or impossible, or was lost with a restore.
  jobs.every('mail-due', 1, async () => {
    if (send && !(await status()).paused) await wake((await messages.due(clock.now())).map(({ id }) => id));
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
        await settings.upsert({ id: settingsId, paused, version: 1 });
        await audit.record({ actorId, action: paused ? 'mail.paused' : 'mail.resumed', subjectId: settingsId });
        if (!paused) await wake((await messages.due(clock.now())).map(({ id }) => id));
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
