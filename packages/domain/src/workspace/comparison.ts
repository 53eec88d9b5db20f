import { type Id, mailboxKey } from '../kernel/index.ts';
import type { Mode } from './connection.ts';
import { type Level, levels } from './resource.ts';

/** Someone who should have a resource. */
export interface Wanted {
  readonly personId: Id;
  readonly address: string;
  readonly level: Level | null;
  /** Google's id for them, if the address is that of their Workspace account. */
  readonly reference: string | null;
}

/** Why someone is never removed or lowered. */
export const protections = ['owner', 'serviceAccount', 'inherited', 'notPerson'] as const;

/** A member of a group, or a permission in Drive. */
export interface Held {
  readonly reference: string;
  /** Null for the public, and for an account that has been deleted. */
  readonly address: string | null;
  readonly level: Level | null;
  readonly protection: (typeof protections)[number] | null;
}

/** What Google made of a member's address. It may list them under another spelling, so its id is kept. */
export interface Grant {
  readonly id: Id;
  readonly resourceId: Id;
  readonly personId: Id;
  /** Null once they are erased. */
  readonly address: string | null;
  /** Null if Google rejected the address. */
  readonly reference: string | null;
  /** False if they were there already. */
  readonly given: boolean;
}

export const steps = ['add', 'raise', 'lower', 'remove', 'skip', 'keep'] as const;

export type Difference =
  | { readonly step: 'add' | 'skip'; readonly wanted: Wanted; readonly held?: undefined }
  | { readonly step: 'raise' | 'lower'; readonly wanted: Wanted; readonly held: Held }
  | { readonly step: 'remove' | 'keep'; readonly wanted?: undefined; readonly held: Held };

export interface Comparison {
  readonly differences: readonly Difference[];
  readonly matches: readonly { readonly wanted: Wanted; readonly held: Held }[];
}

export const rankOf = (level: Level | null): number => (level ? levels.indexOf(level) : -1);

export const gives = ({ step }: Pick<Difference, 'step'>): boolean => step === 'add' || step === 'raise';
export const takes = ({ step }: Pick<Difference, 'step'>): boolean => step === 'remove' || step === 'lower';

export const isAllowed = (mode: Mode, difference: Difference): boolean =>
  (gives(difference) && mode !== 'off') || (takes(difference) && mode === 'addAndRemove');

function differenceOf(held: Held, wanted: Wanted | undefined): Difference | undefined {
  if (!wanted) return { step: held.protection ? 'keep' : 'remove', held };
  const gap = rankOf(wanted.level) - rankOf(held.level);
  if (gap < 0 && !held.protection) return { step: 'lower', wanted, held };
  return gap > 0 && (!held.protection || held.protection === 'inherited') ? { step: 'raise', wanted, held } : undefined;
}

/** The one comparison, behind previews, deliveries and the nightly run. `listing` must be complete. */
export function compare(roster: readonly Wanted[], listing: readonly Held[], grants: readonly Grant[]): Comparison {
  const byReference = new Map<string | null | undefined, Held>(listing.map((held) => [held.reference, held]));
  const bySpelling = new Map(listing.map((held) => [held.address && mailboxKey(held.address), held]));
  const known = new Map(grants.map((grant) => [grant.address, grant.reference]));
  const absent: Difference[] = [];
  const matches: { wanted: Wanted; held: Held }[] = [];
  const highest = new Map<string, Wanted>();

  for (const wanted of roster.toSorted((a, b) => rankOf(a.level) - rankOf(b.level))) {
    const held =
      bySpelling.get(mailboxKey(wanted.address)) ??
      byReference.get(known.get(wanted.address)) ??
      byReference.get(wanted.reference);
    if (held) {
      matches.push({ wanted, held });
      highest.set(held.reference, wanted);
    } else absent.push({ step: known.get(wanted.address) === null ? 'skip' : 'add', wanted });
  }
  const present = [...byReference.values()].flatMap((held) => differenceOf(held, highest.get(held.reference)) ?? []);
  return { differences: [...absent, ...present], matches };
}
