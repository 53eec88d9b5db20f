import { claimsPolicy } from '@guildhall/application/claims';
import type { AuditService } from '@guildhall/application/contracts/audit';
import type { Category, Claim, ClaimsService, claimQuery, Filed } from '@guildhall/application/contracts/claims';
import type { PaymentsService } from '@guildhall/application/contracts/payments';
import type { PeopleService } from '@guildhall/application/contracts/people';
import type { Page } from '@guildhall/application/kernel';
import { type Actor, type Id, InvalidInput } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import { type Access, guard, orNotFound } from '../kernel/index.ts';

export interface Services {
  readonly audit: AuditService;
  readonly claims: ClaimsService;
  readonly payments: PaymentsService;
  readonly people: PeopleService;
}

export interface ClaimsAccess extends Record<'see' | 'edit' | 'endorse' | 'settle' | 'reject', Access<Filed>> {
  listFor(actor: Actor, query: z.output<typeof claimQuery>): Promise<Page<Claim>>;
  categoriesFor(actor: Actor): Promise<Category[]>;
  /** One that the actor may not know of is refused like one that does not exist. */
  allowCategory(actor: Actor, categoryId: Id | null | undefined): Promise<void>;
}

export function claimsAccess({ claims }: Services): ClaimsAccess {
  const see = guard(async (actor, { id }) => {
    const filed = await claims.get(id);
    orNotFound(claimsPolicy.see(actor, filed), 'claim', id);
    return filed;
  });
  const categoriesFor: ClaimsAccess['categoriesFor'] = async (actor) =>
    (await claims.categories()).filter((category) => claimsPolicy.knowCategory(actor, category));

  return {
    see,
    edit: see.and(claimsPolicy.edit),
    endorse: see.and(claimsPolicy.endorse),
    settle: see.and(claimsPolicy.settle),
    reject: see.and(claimsPolicy.reject),
    listFor: async (actor, query) => claims.list(query, claimsPolicy.reach(actor, await claims.categories())),
    categoriesFor,
    async allowCategory(actor, categoryId) {
      if (categoryId && !(await categoriesFor(actor)).some(({ id }) => id === categoryId))
        throw new InvalidInput([{ field: 'categoryId', code: 'budgetCategory.notForSpending' }]);
    },
  };
}
