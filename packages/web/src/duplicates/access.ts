import type { DuplicatesService } from '@guildhall/application/contracts/duplicates';
import type { PeopleService } from '@guildhall/application/contracts/people';
import type { RolesService } from '@guildhall/application/contracts/roles';
import type { GuardedTeams } from '@guildhall/application/contracts/teams';
import { duplicatesPolicy } from '@guildhall/application/duplicates';
import type { Id } from '@guildhall/domain/kernel';
import { type Access, allow, guard, when } from '../kernel/index.ts';

export interface Services {
  readonly duplicates: DuplicatesService;
  readonly people: PeopleService;
  readonly roles: RolesService;
  readonly teams: GuardedTeams;
}

export interface TwoPeople {
  readonly survivorId: Id;
  readonly duplicateId: Id;
}

export const mergers: Access<void> = when(duplicatesPolicy.merge);

/** The record to keep is `:id`, and its duplicate `:personId`. */
export const pairAccess = ({ people }: Services): Access<TwoPeople> =>
  guard(async (actor, { id, personId }) => {
    allow(duplicatesPolicy.merge(actor));
    return { survivorId: (await people.get(id)).id, duplicateId: (await people.get(personId)).id };
  });
