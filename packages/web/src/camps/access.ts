import { campsPolicy } from '@guildhall/application/camps';
import type { AuditService } from '@guildhall/application/contracts/audit';
import type { Camp, CampsService, Season } from '@guildhall/application/contracts/camps';
import type { PeopleService } from '@guildhall/application/contracts/people';
import { type Access, guard, orNotFound } from '../kernel/index.ts';

export interface Services {
  readonly audit: AuditService;
  readonly camps: CampsService;
  readonly people: PeopleService;
}

export interface CampsAccess {
  readonly camp: Record<'manage' | 'oversee', Access<Camp>>;
  readonly season: Record<'manage' | 'oversee', Access<{ readonly camp: Camp; readonly season: Season }>>;
}

/** Others know a camp only from the directory. To them, its private side does not exist. */
export function campsAccess({ camps }: Services): CampsAccess {
  const ofCamp = guard(async (actor, { id }) => {
    const camp = await camps.get(id);
    orNotFound(campsPolicy.manage(actor, camp), 'camp', id);
    return camp;
  });
  const ofSeason = guard(async (actor, { id }) => {
    const season = await camps.getSeason(id);
    const camp = await camps.get(season.campId);
    orNotFound(campsPolicy.manage(actor, camp), 'camp season', id);
    return { camp, season };
  });
  return {
    camp: { manage: ofCamp, oversee: ofCamp.and(campsPolicy.oversee) },
    season: { manage: ofSeason, oversee: ofSeason.and(campsPolicy.oversee) },
  };
}
