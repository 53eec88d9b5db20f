import type { AuditService } from '@guildhall/application/contracts/audit';
import type { GuardedCamps } from '@guildhall/application/contracts/camps';
import type { PeopleService } from '@guildhall/application/contracts/people';
import type { GuardedPlots, SiteMap, Situated } from '@guildhall/application/contracts/plots';
import type { GuardedTeams } from '@guildhall/application/contracts/teams';
import { plotsPolicy } from '@guildhall/application/plots';
import { type Access, allow, guard, when } from '../kernel/index.ts';

export interface Services {
  readonly audit: AuditService;
  readonly camps: GuardedCamps;
  readonly people: PeopleService;
  readonly plots: GuardedPlots;
  readonly teams: GuardedTeams;
}

export interface PlotsAccess {
  readonly create: Access<void>;
  readonly map: Record<'see' | 'plan' | 'setUp' | 'nameTileServer', Access<SiteMap>>;
  readonly shape: Record<'see' | 'readHistory' | 'draw' | 'plan', Access<Situated>>;
}

export function plotsAccess({ plots }: Services): PlotsAccess {
  const map = guard((actor, { id }) => plots.seenBy(actor).getMap(id));
  const shape = guard((actor, { id }) => plots.seenBy(actor).getShape(id));
  const readHistory = shape.and(plotsPolicy.readHistory);
  return {
    create: when(plotsPolicy.setUp),
    map: {
      see: map,
      plan: map.and(plotsPolicy.plan),
      setUp: map.and(plotsPolicy.setUp),
      nameTileServer: map.and(plotsPolicy.nameTileServer),
    },
    shape: {
      see: shape,
      readHistory,
      draw: readHistory.and((actor, found) => {
        allow(plotsPolicy.draw(actor, found), 'siteMap.placementClosed');
        return true;
      }),
      plan: shape.and((actor, found) => plotsPolicy.plan(actor, found.map)),
    },
  };
}
