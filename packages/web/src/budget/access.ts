import { budgetPolicy } from '@guildhall/application/budget';
import type { AuditService } from '@guildhall/application/contracts/audit';
import type {
  BudgetService,
  Category,
  CategoryPlace,
  GroupPlace,
  ItemPlace,
  Year,
} from '@guildhall/application/contracts/budget';
import type { PeopleService } from '@guildhall/application/contracts/people';
import type { TeamsService } from '@guildhall/application/contracts/teams';
import type { Actor, Id } from '@guildhall/domain/kernel';
import { type Access, allow, allowTeam, guard, orNotFound, when } from '../kernel/index.ts';

export interface Services {
  readonly audit: AuditService;
  readonly budget: BudgetService;
  readonly people: PeopleService;
  readonly teams: TeamsService;
}

export interface BudgetAccess {
  readonly finance: Access<void>;
  readonly year: Record<'see' | 'details' | 'history' | 'edit', Access<Year>>;
  readonly group: Record<'see' | 'edit', Access<GroupPlace>>;
  readonly category: Record<'see' | 'edit' | 'remove', Access<CategoryPlace>>;
  readonly item: Record<'see' | 'edit', Access<ItemPlace>>;
  /** Only finance hands a category to a team, and a team that is a secret from them is as one that does not exist. */
  allowTeam(actor: Actor, teamId: Id | null | undefined, category?: Category): void;
}

export function budgetAccess({ budget }: Services): BudgetAccess {
  const { editAll, editCategory } = budgetPolicy;
  const year = guard(async (actor, { id }) => {
    const found = await budget.getYear(id);
    orNotFound(budgetPolicy.seeYear(actor, found), 'budget year', id);
    return found;
  });
  const group = guard(async (actor, { id }) => {
    const place = await budget.locateGroup(id);
    orNotFound(
      budgetPolicy.seeYear(actor, place.year) && budgetPolicy.knowGroup(actor, place.group),
      'budget group',
      id,
    );
    return place;
  });
  const category = guard(async (actor, { id }) => {
    const place = await budget.locateCategory(id);
    orNotFound(budgetPolicy.seeCategory(actor, place), 'budget category', id);
    return place;
  });
  const item = guard(async (actor, { id }) => {
    const place = await budget.locateItem(id);
    orNotFound(budgetPolicy.seeCategory(actor, place), 'budget item', id);
    return place;
  });

  return {
    finance: when(editAll),
    year: {
      see: year,
      details: year.and(budgetPolicy.readDetails),
      history: year.and(budgetPolicy.readAll),
      edit: year.and(editAll),
    },
    group: { see: group.and(budgetPolicy.readAll), edit: group.and(editAll) },
    category: { see: category, edit: category.and(editCategory), remove: category.and(editAll) },
    item: { see: item, edit: item.and(editCategory) },
    allowTeam(actor, teamId, present) {
      if (teamId === undefined || teamId === present?.teamId) return;
      allow(editAll(actor));
      allowTeam(actor, teamId);
    },
  };
}
