import { isKeptBy } from '@guildhall/domain/budget';
import { type Actor, actsAs } from '@guildhall/domain/kernel';
import type { CategoryPlace, Group, Reach, Year } from '../contracts/budget.ts';

const editAll = (actor: Actor): boolean => actsAs(actor, 'FinanceAdmin');

// The Board reads the audit log, which has every change, so nothing here could be kept from it.
const readAll = (actor: Actor): boolean => actsAs(actor, 'FinanceAdmin', 'Board');

const readDetails = (actor: Actor): boolean => readAll(actor) || actor.coordinatedTeamIds.length > 0;

const keeps = (actor: Actor, { group, category }: CategoryPlace): boolean =>
  isKeptBy(actor.coordinatedTeamIds, group, category);

export const budgetPolicy = {
  editAll,
  readAll,
  /** Drafts, and those line items and changes that are within the actor's reach. */
  readDetails,
  seeYear: (actor: Actor, year: Year): boolean => year.state !== 'draft' || readDetails(actor),
  knowGroup: (actor: Actor, group: Group): boolean => !group.restricted || readAll(actor),
  seeCategory: (actor: Actor, place: CategoryPlace): boolean => readAll(actor) || keeps(actor, place),
  /** The same rules as `knowGroup` and `seeCategory`, for lists and totals. Undefined is no limit. */
  reach: (actor: Actor): Reach | undefined => (readAll(actor) ? undefined : { teamIds: actor.coordinatedTeamIds }),
  /** Rename it, and add, change and delete its line items. */
  editCategory: (actor: Actor, place: CategoryPlace): boolean => editAll(actor) || keeps(actor, place),
};
