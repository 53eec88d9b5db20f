import { type Actor, actsAs } from '@guildhall/domain/kernel';

const manage = (actor: Actor): boolean => actsAs(actor, 'Board', 'PeopleAdmin');

export const segmentsPolicy = {
  manage,
  /** A segment's name is the staff's own remark, even where anyone could set the same filters. */
  use: (actor: Actor): boolean => manage(actor) || actor.coordinatedTeamIds.length > 0,
};
