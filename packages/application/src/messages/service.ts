import { expectVersion, InvalidInput, NotFound } from '@guildhall/domain/kernel';
import { draft, expectUnsent, type Mailing, revise } from '@guildhall/domain/messages';
import { type MessagesService, mailingChanges, mailingQuery, newMailing } from '../contracts/messages.ts';
import { byId, heedEndings, parse } from '../kernel/index.ts';
import { addresseeUseCases, expectRecipients } from './addressees.ts';
import { copiesFor } from './copies.ts';
import type { Dependencies } from './dependencies.ts';
import { messagesEndings } from './endings.ts';
import { sendingUseCases } from './sending.ts';

export function createMessagesService(dependencies: Dependencies): MessagesService {
  const { mailings, deliveries, clock, events, jobs, newId, unitOfWork } = dependencies;
  const sending = sendingUseCases(dependencies);

  /** Someone who was ticked and is beyond the author's reach is refused, and not dropped in silence. */
  async function addressed(mailing: Mailing): Promise<Mailing> {
    const count = mailing.personIds.length - (await expectRecipients(dependencies, mailing)).length;
    if (count > 0) throw new InvalidInput([{ field: 'personIds', code: 'mailing.outOfReach', params: { count } }]);
    return mailing;
  }

  heedEndings(events, messagesEndings, undefined);
  jobs.every('messages-due', 1, sending.sendDue);

  return {
    ...addresseeUseCases(dependencies),
    ...sending,
    get: (id) => mailings.get(id),
    getByIds: (ids) => mailings.getByIds(ids),
    list: async (authorId, query = {}) => mailings.list({ ...parse(mailingQuery, query), authorId }),

    async copyFor(id, personId) {
      const copy = (await copiesFor(dependencies, await mailings.get(id), [personId])).get(personId);
      if (!copy) throw new NotFound('person', personId);
      return copy;
    },

    create: (authorId, input) =>
      unitOfWork(async () =>
        mailings.insert(await addressed(draft({ ...parse(newMailing, input), id: newId(), authorId }, clock.now()))),
      ),

    update: (_actorId, id, input) =>
      unitOfWork(async () => {
        const { version, ...changes } = parse(mailingChanges, input);
        const mailing = await mailings.lock(id);
        expectVersion(mailing, version);
        return mailings.update(await addressed(revise(mailing, changes)));
      }),

    delete: (_actorId, id) =>
      unitOfWork(async () => {
        expectUnsent(await mailings.lock(id));
        await mailings.purge(id);
      }),

    async exportPersonalData(personId, readerId = personId) {
      const theirs = await deliveries.ofPerson(personId);
      const received = byId(await mailings.getByIds(theirs.map(({ mailingId }) => mailingId)));
      const written = await mailings.ofAuthor(personId);
      return {
        written: written
          .filter(({ state }) => state === 'sent' || readerId === personId)
          .map(({ subject, body, state, sendAt }) => ({ subject, body, state, sendAt })),
        received: theirs.map(({ mailingId, outcome }) => {
          const { subject, body, sendAt } = received.get(mailingId) ?? {};
          return { subject, body, sendAt, outcome };
        }),
      };
    },

    async erasePersonalData({ personId, terms }) {
      for (const { id, state } of await mailings.ofAuthor(personId)) if (state !== 'sent') await mailings.purge(id);
      await deliveries.purgeOfPerson(personId);
      await mailings.mask(terms);
    },
  };
}
