import { anonymise } from '@guildhall/domain/claims';
import { type ClaimsService, claimQuery } from '../contracts/claims.ts';
import { payoutKindsWanted } from '../contracts/payments.ts';
import { heedEndings, parse } from '../kernel/index.ts';
import { deciding, payoutKind } from './deciding.ts';
import type { Dependencies } from './dependencies.ts';
import { drafting } from './drafting.ts';
import { claimsEndings } from './endings.ts';
import { categoryOf, endorsersOf, openCategories, topicOf } from './routing.ts';

export function createClaimsService(dependencies: Dependencies): ClaimsService {
  const { claims, receipts, notifications, events, unitOfWork } = dependencies;
  heedEndings(events, claimsEndings, undefined);
  events.subscribe(payoutKindsWanted, async ({ give }) => give(payoutKind));

  return {
    ...drafting(dependencies),
    ...deciding(dependencies),
    getByIds: (ids) => claims.getByIds(ids),
    list: async (query = {}, reach = undefined) => claims.list({ ...parse(claimQuery, query), reach }),
    categories: () => openCategories(dependencies),
    awaitsEndorsement: async (id) => (await endorsersOf(dependencies, await claims.get(id))).length > 0,
    lastPayee: async (personId) => (await claims.ofPerson(personId)).findLast(({ payee }) => payee)?.payee ?? undefined,

    async get(id) {
      const claim = await claims.get(id);
      return { claim, category: await categoryOf(dependencies, claim) };
    },

    async exportPersonalData(personId, readerId = personId) {
      const own = await claims.ofPerson(personId);
      if (readerId === personId) return { claims: own };
      return { claims: own.filter(({ submittedAt }) => submittedAt).map((claim) => ({ ...claim, payee: null })) };
    },

    erasePersonalData: ({ personId, terms }) =>
      unitOfWork(async () => {
        for (const claim of await claims.updateMany((await claims.ofPerson(personId)).map(anonymise))) {
          await notifications.resolve(topicOf(claim));
          for (const { id } of claim.lines) if (await receipts.exists(id)) await receipts.purge(id);
        }
        await claims.mask(terms);
      }),
  };
}
