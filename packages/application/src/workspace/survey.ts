import {
  type Comparison,
  compare,
  type Difference,
  type Grant,
  type Held,
  type Resource,
  Setback,
  takes,
} from '@guildhall/domain/workspace';
import type { Dependencies } from './dependencies.ts';
import type { Sharing } from './ports.ts';
import { type Roster, rosterOf } from './roster.ts';

/** Both sides of one resource, at one time. */
export interface Survey {
  readonly roster: Roster;
  readonly listing: readonly Held[];
  readonly grants: readonly Grant[];
}

export async function survey(dependencies: Dependencies, sharing: Sharing, resource: Resource): Promise<Survey> {
  const listing = await sharing.holders(resource);
  // After the listing, which is slow, and from the tables, since a store may be a moment behind another instance.
  const ours = await dependencies.unitOfWork(async () => ({
    roster: await rosterOf(dependencies, resource),
    grants: await dependencies.grants.ofResource(resource.id),
  }));
  if (ours.roster.contested) throw new Setback('twoClaims');
  return { ...ours, listing };
}

export function comparisonOf({ roster, listing, grants }: Survey): Comparison {
  const given = new Set(grants.filter((grant) => grant.given).map(({ reference }) => reference));
  return compare(
    roster.wanted,
    roster.linked ? listing : listing.filter(({ reference }) => given.has(reference)),
    grants,
  );
}

export function removalsIn({ hashOf }: Dependencies, differences: readonly Difference[]): string {
  const lines = differences.filter(takes).map(({ step, held }) => `${step} ${held?.reference}`);
  return hashOf(lines.sort().join());
}
