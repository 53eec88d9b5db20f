import { type Actor, actsAs } from '@guildhall/domain/kernel';
import type { Import, Reach } from '../contracts/spreadsheets.ts';
import type { OpenSheet } from '../kernel/sheets/index.ts';

type Managed = Pick<OpenSheet, 'managers'>;

const manage = (actor: Actor, { managers }: Managed): boolean => actsAs(actor, ...managers);

export const importsPolicy = {
  /** Import the sheet's records, and export all of them. */
  manage,
  /** A file is its uploader's alone. */
  see: (actor: Actor, { creatorId }: Import, sheet: Managed): boolean => creatorId === actor.id && manage(actor, sheet),
  /** Whether to offer it. The sheet itself refuses anyone else. */
  addFields: (actor: Actor): boolean => actsAs(actor, 'Admin'),
  /** As in the directory, only an Admin changes the record of an Admin. */
  reach: (actor: Actor): Reach => ({
    readerId: actor.id,
    reader: { roles: actor.roles, coordinatedTeamIds: actor.coordinatedTeamIds },
    audience: actsAs(actor, 'Board', 'PeopleAdmin')
      ? 'board'
      : actor.coordinatedTeamIds.length > 0
        ? 'coordinators'
        : 'members',
    protectedRoles: actsAs(actor, 'Admin') ? [] : ['Admin'],
    secretTeamIds: actor.secretTeamIds,
  }),
};
