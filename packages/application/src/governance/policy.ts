import type { Vote } from '@guildhall/domain/governance';
import { type Actor, actsAs } from '@guildhall/domain/kernel';
import type { Application } from '../contracts/governance.ts';
import type { Custody } from '../contracts/roles.ts';

const review = (actor: Actor): boolean => actsAs(actor, 'Board');
const isOwn = (actor: Actor, { personId }: Application): boolean => personId === actor.id;

/** Nobody sits in judgement on themselves, or sees how the others voted on them. */
const judge = (actor: Actor, application: Application): boolean => review(actor) && !isOwn(actor, application);

export const governancePolicy = {
  review,
  see: (actor: Actor, application: Application): boolean => isOwn(actor, application) || review(actor),
  withdraw: isOwn,
  /** See the votes, and record the decision. */
  judge,
  /** Whoever may be able to sign in as the applicant records an approval only with another member's yes. */
  approve: (
    actor: Actor,
    { keyholderIds, adminIds }: Custody,
    votes: readonly Pick<Vote, 'voterId' | 'choice'>[],
  ): boolean =>
    actsAs(actor, 'Admin') ||
    ![...keyholderIds, ...adminIds].includes(actor.id) ||
    votes.some(({ voterId, choice }) => choice === 'yes' && voterId !== actor.id),

  /** An Admin can record what the board decided, but has no vote without a seat on it. */
  vote: (actor: Actor, application: Application): boolean => judge(actor, application) && actor.roles.includes('Board'),
};
