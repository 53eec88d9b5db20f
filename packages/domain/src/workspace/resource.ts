import { type Id, type Instant, secondsAfter } from '../kernel/index.ts';
import type { Kind } from './connection.ts';
import { type Problem, Setback } from './problem.ts';

/** From least to most. Managing a shared drive is not among them, since a manager could hand it to anyone. */
export const levels = ['reader', 'commenter', 'writer', 'fileOrganizer'] as const;
export type Level = (typeof levels)[number];

export const shapes = ['group', 'sharedDrive', 'folder', 'file'] as const;

/** Something at Google that people can be given. */
export interface Target {
  readonly shape: (typeof shapes)[number];
  /** Google's id, which outlasts a change of name or address. */
  readonly reference: string;
  readonly name: string;
  /** Of a group. */
  readonly address: string | null;
}

export type Settings = Readonly<Record<string, string>>;

export interface Drift {
  readonly setting: string;
  readonly expected: string;
  readonly found: string;
}

/** A target that Guildhall looks after. */
export interface Resource extends Target {
  readonly id: Id;
  /** As they were first read, or last accepted. */
  readonly settings: Settings | null;
  readonly drift: readonly Drift[];
  /** What was left to do after the last complete comparison. */
  readonly missing: number;
  readonly extra: number;
  readonly skipped: number;
  readonly comparedAt: Instant | null;
  readonly problem: Problem | null;
  /** Of whom it was last brought in step with. */
  readonly rosterHash: string | null;
  /** Changes to its permissions are in the audit log up to here. */
  readonly watchedUntil: Instant | null;
  readonly lease: { readonly holder: string; readonly until: Instant } | null;
}

export interface Link {
  readonly id: Id;
  readonly teamId: Id;
  readonly kind: Kind;
  /** A group's address or a Drive id, as it was given. */
  readonly asked: string;
  /** Null for a group. */
  readonly level: Level | null;
  /** Null while it waits for approval. It then gives nothing, and claims nothing. */
  readonly resourceId: Id | null;
}

export const kindOf = ({ shape }: Pick<Target, 'shape'>): Kind => (shape === 'group' ? 'group' : 'drive');

export function adopt(id: Id, target: Target): Resource {
  const unread = { settings: null, drift: [], missing: 0, extra: 0, skipped: 0, comparedAt: null, problem: null };
  return { ...target, ...unread, id, rosterHash: null, watchedUntil: null, lease: null };
}

/** Takes or renews the sole right to change it. At Google, two changes at once overwrite each other. */
export function hold(resource: Resource, holder: string, now: Instant): Resource {
  const { lease } = resource;
  if (lease && lease.holder !== holder && lease.until > now) throw new Setback('busy');
  return { ...resource, lease: { holder, until: secondsAfter(now, 15 * 60) } };
}

export function driftBetween(expected: Settings | null, found: Settings): Drift[] {
  return Object.entries(expected ?? {})
    .map(([setting, value]) => ({ setting, expected: value, found: found[setting] ?? value }))
    .filter((each) => each.found !== each.expected)
    .sort((a, b) => (a.setting < b.setting ? -1 : 1));
}

/** The id in the address of a folder, a file or a shared drive, or an id by itself. */
export function driveIdIn(text: string): string | undefined {
  const inAddress =
    /^https:\/\/(?:drive|docs)\.google\.com\/.*?(?:\/folders\/|\/d\/|[?&]id=)([\w-]{10,200})(?:[/?#&]|$)/;
  return /^[\w-]{10,200}$/.test(text) ? text : inAddress.exec(text)?.[1];
}
