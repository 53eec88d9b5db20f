import { campsPolicy } from '@guildhall/application/camps';
import type { AuditService } from '@guildhall/application/contracts/audit';
import type { Camp, GuardedCamps, Listing, Season } from '@guildhall/application/contracts/camps';
import type { PeopleService } from '@guildhall/application/contracts/people';
import { type Access, guard, when } from '../kernel/index.ts';

export interface Services {
  readonly audit: AuditService;
  readonly camps: GuardedCamps;
  readonly people: PeopleService;
}

export interface CampsAccess {
  readonly settings: Access<void>;
  /** A camp in the directory, for any member. */
  readonly listing: Access<Listing>;
  readonly camp: Record<'manage' | 'oversee', Access<Camp>>;
  readonly season: Record<'manage' | 'oversee', Access<{ readonly camp: Camp; readonly season: Season }>>;
}

export function campsAccess({ camps }: Services): CampsAccess {
  const ofCamp = guard((actor, { id }) => camps.seenBy(actor).get(id));
  const ofSeason = guard((actor, { id }) => camps.seenBy(actor).getSeason(id));
  return {
    settings: when(campsPolicy.oversee),
    listing: guard((_actor, { id }) => camps.getListing(id)),
    camp: { manage: ofCamp, oversee: ofCamp.and(campsPolicy.oversee) },
    season: { manage: ofSeason, oversee: ofSeason.and(campsPolicy.oversee) },
  };
}
