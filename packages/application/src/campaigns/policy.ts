import { type Actor, actsAs, type Id } from '@guildhall/domain/kernel';

export const campaignsPolicy = {
  /** Everything but reading one's own codes. */
  manage: (actor: Actor): boolean => actsAs(actor, 'Board', 'ShopAdmin'),
  sendTo: (actor: Actor, teamId: Id): boolean => !actor.secretTeamIds.includes(teamId),
};
