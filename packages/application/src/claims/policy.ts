import { type Actor, actsAs } from '@guildhall/domain/kernel';
import type { Category, Claim, Filed, Reach } from '../contracts/claims.ts';

const isFinance = (actor: Actor): boolean => actsAs(actor, 'FinanceAdmin');
const readAll = (actor: Actor): boolean => actsAs(actor, 'FinanceAdmin', 'Board');
const owns = (actor: Actor, { personId }: Claim): boolean => personId === actor.id;

function coordinates({ coordinatedTeamIds }: Actor, category: Category | undefined): boolean {
  return !!category && !category.restricted && coordinatedTeamIds.some((id) => id === category.teamId);
}

const endorse = (actor: Actor, { claim, category }: Filed): boolean =>
  !owns(actor, claim) && (coordinates(actor, category) || actsAs(actor, 'Admin'));
const settle = (actor: Actor, { claim }: Filed): boolean => !owns(actor, claim) && isFinance(actor);

export const claimsPolicy = {
  readAll,
  endorse,
  /** Approve and pay. */
  settle,
  reject: (actor: Actor, filed: Filed): boolean =>
    settle(actor, filed) || (endorse(actor, filed) && filed.claim.state === 'submitted'),
  edit: (actor: Actor, { claim }: Filed): boolean => owns(actor, claim),
  /** With its receipts. Until it is first submitted, it is the claimant's alone. */
  see: (actor: Actor, { claim, category }: Filed): boolean =>
    owns(actor, claim) || (claim.submittedAt !== null && (readAll(actor) || coordinates(actor, category))),
  /** The same rule as `see`, for a list. */
  reach: (actor: Actor, categories: readonly Category[]): Reach => ({
    readerId: actor.id,
    categoryIds: readAll(actor)
      ? undefined
      : categories.filter((category) => coordinates(actor, category)).map(({ id }) => id),
  }),
  seePayee: (actor: Actor, claim: Claim): boolean => owns(actor, claim) || isFinance(actor),
  knowCategory: (actor: Actor, { restricted, teamId }: Category): boolean =>
    readAll(actor) || (!restricted && !actor.secretTeamIds.some((id) => id === teamId)),
};
