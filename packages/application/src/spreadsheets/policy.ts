import { type Actor, actsAs, type Role } from '@guildhall/domain/kernel';
import { type Import, type Kind, kinds, type Reach } from '../contracts/spreadsheets.ts';

const managers: Readonly<Record<Kind, readonly Role[]>> = {
  people: ['Board', 'PeopleAdmin'],
  tasks: ['Board', 'TeamsAdmin'],
  clients: ['ShopAdmin'],
  products: ['ShopAdmin'],
};

const manage = (actor: Actor, kind: Kind): boolean => actsAs(actor, ...managers[kind]);

export const spreadsheetsPolicy = {
  /** Import records of the kind, and export all of them. */
  manage,
  manageAny: (actor: Actor): boolean => kinds.some((kind) => manage(actor, kind)),
  /** A file is its uploader's alone. */
  see: (actor: Actor, { kind, creatorId }: Import): boolean => creatorId === actor.id && manage(actor, kind),
  /** As in the directory, only an Admin changes the record of an Admin. */
  reach: (actor: Actor): Reach => ({
    readerId: actor.id,
    audience: manage(actor, 'people') ? 'board' : actor.coordinatedTeamIds.length > 0 ? 'coordinators' : 'members',
    protectedRoles: actsAs(actor, 'Admin') ? [] : ['Admin'],
    secretTeamIds: actor.secretTeamIds,
  }),
};
