import type { Actor, Id, Instant } from '@guildhall/domain/kernel';
import type { Params } from '../access.ts';
import type { Gazetteer } from '../addresses/gazetteer.ts';
import type { BulkAction, ListLink } from '../grid/bulk-action.ts';
import type { Reader } from '../language/reader.ts';
import type { Finder, Picker, Subject } from '../lookups.ts';
import type { FirstStep, MenuEntry } from '../navigation.ts';
import type { Origin } from '../origin.ts';
import type { View } from './view.ts';

export type Values = Readonly<Record<string, string | readonly string[] | undefined>>;

/** What belongs to one request for a page. */
export interface PageContext<Who extends Actor | undefined = Actor> extends Reader {
  readonly actor: Who;
  readonly credentialId: Id | undefined;
  /** A secret that a page gave this browser through the `visitor` cookie, to know it again without a sign-in. */
  readonly visitor: string | undefined;
  /** What a sign-in that is under way has left with this browser, through the `pending` cookie. */
  readonly pending?: string | undefined;
  /** For a page that is sensitive only at times. One that always is has a `fresh` access. */
  expectFreshSignIn?(): void;
  readonly now: Instant;
  readonly path: string;
  readonly params: Params;
  readonly query: Values;
  readonly body: Values;
  /** The page that the reader came from and expects to return to. It is always on this site. */
  readonly back: string | undefined;
  readonly baseUrl: URL;
  readonly origin: Origin;
  readonly pickers: Readonly<Record<string, Picker>>;
  readonly subjects: Readonly<Record<string, Subject>>;
  readonly bulkActions: readonly BulkAction[];
  readonly listLinks: readonly ListLink[];
  readonly gazetteer: Gazetteer;
  /** What the domains that are on bring to the pages that gather it. */
  readonly offerings: {
    readonly menu: readonly MenuEntry[];
    readonly finders: readonly Finder[];
    readonly firstSteps: readonly FirstStep[];
    /** Those of the calls to act that some panel shows. */
    readonly coveredTopics: readonly string[];
  };
  /** The cards that domains have for a slot, the urgent ones first. */
  panels(slot: string, id: Id): Promise<View[]>;
}

/** The last value wins if a name was sent twice. */
export function textOf(values: Values, name: string): string {
  const value = values[name];
  return (typeof value === 'string' ? value : value?.at(-1)) ?? '';
}

/** Browsers read `//host` and `/\host` as other sites, and drop control characters before they look. */
export function localPath(text: string): string | undefined {
  return /^\/(?![/\\])[!-~]*$/.test(text) && text.length <= 2000 ? text : undefined;
}
