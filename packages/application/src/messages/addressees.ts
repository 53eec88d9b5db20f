import { type Id, InvalidInput } from '@guildhall/domain/kernel';
import { type Mailing, outcomes } from '@guildhall/domain/messages';
import { type Addressee, addresseeQuery, type MessagesService } from '../contracts/messages.ts';
import { byId, byText, pageFrom, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

export async function expectRecipients({ recipients }: Dependencies, mailing: Mailing): Promise<readonly Id[]> {
  const ids = await recipients(mailing.authorId, mailing);
  if (!ids) throw new InvalidInput([{ field: 'targetId', code: 'mailing.closedAudience' }]);
  return ids;
}

export function addresseeUseCases(
  dependencies: Dependencies,
): Pick<MessagesService, 'addressees' | 'progress' | 'wasSentTo'> {
  const { mailings, deliveries, notifications, people, recipients } = dependencies;

  async function forecast(mailing: Mailing): Promise<Addressee[]> {
    const reaches = await notifications.reach((await recipients(mailing.authorId, mailing)) ?? [], mailing.category);
    return reaches.map(({ personId, name, byMail, inInbox }) => ({ id: personId, name, outcome: byMail, inInbox }));
  }

  return {
    wasSentTo: async (id, personId) => (await deliveries.ofPerson(personId)).some(({ mailingId }) => mailingId === id),

    async addressees(id, input = {}) {
      const [query, mailing] = [parse(addresseeQuery, input), await mailings.get(id)];
      if (mailing.state !== 'sent') {
        return pageFrom(await forecast(mailing), query, {
          filters: { outcome: (each, outcome) => each.outcome === outcome },
          text: ({ name }) => name ?? '',
          sorts: { name: byText(({ name }) => name, query.language) },
        });
      }
      const { total, rows } = await deliveries.list({ ...query, mailingId: id });
      const named = byId(await people.getByIds(rows.map(({ personId }) => personId)));
      return {
        total,
        rows: rows.map(({ personId, outcome, inInbox }) => ({
          id: personId,
          name: named.get(personId)?.name ?? null,
          outcome,
          inInbox,
        })),
      };
    },

    async progress(id) {
      const mailing = await mailings.get(id);
      const counted =
        mailing.state === 'sent'
          ? await deliveries.tally(id)
          : (await forecast(mailing)).map(({ outcome }) => ({ outcome, count: 1 }));
      const totals = outcomes.map((outcome) => ({
        outcome,
        count: counted.reduce((sum, each) => sum + (each.outcome === outcome ? each.count : 0), 0),
      }));
      return { outcomes: totals.filter(({ count }) => count > 0) };
    },
  };
}
