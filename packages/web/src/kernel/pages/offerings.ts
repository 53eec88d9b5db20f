import { type Gazetteer, noPlaces } from '../addresses/gazetteer.ts';
import type { Finder, Picker, Subject } from '../lookups.ts';
import type { Panel, Part, WebModule } from '../module.ts';
import type { FirstStep, MenuEntry } from '../navigation.ts';

/** What the parts that are on add to every page. */
export interface Offerings {
  readonly menu: readonly MenuEntry[];
  readonly footer: NonNullable<WebModule['footer']>;
  readonly panels: readonly Panel[];
  readonly coveredTopics: readonly string[];
  readonly finders: readonly Finder[];
  readonly firstSteps: readonly FirstStep[];
  readonly pickers: Readonly<Record<string, Picker>>;
  readonly subjects: Readonly<Record<string, Subject>>;
  readonly bulkActions: NonNullable<WebModule['bulkActions']>;
  readonly listLinks: NonNullable<WebModule['listLinks']>;
  readonly gazetteer: Gazetteer;
}

const byOrder = (a: { order: number }, b: { order: number }): number => a.order - b.order;

/** The audit log still names the records of a part that is off, but cannot link to them. */
function unlinked(subject: Subject): Subject {
  return { ...subject, names: async (...args) => (await subject.names(...args)).map(({ id, text }) => ({ id, text })) };
}

export function offeringsOf(parts: readonly Part[], off: ReadonlySet<string>): Offerings {
  const on = parts.filter(({ name }) => !off.has(name));
  return {
    menu: on.flatMap(({ menu = [] }) => menu).sort(byOrder),
    footer: on.flatMap(({ footer = [] }) => footer),
    panels: on.flatMap(({ panels = [] }) => panels).sort(byOrder),
    coveredTopics: on.flatMap(({ panels = [] }) => panels.flatMap(({ covers }) => covers ?? [])),
    finders: on.flatMap(({ finders = [] }) => finders).sort(byOrder),
    firstSteps: on.flatMap(({ firstSteps = [] }) => firstSteps).sort(byOrder),
    bulkActions: on.flatMap(({ bulkActions = [] }) => bulkActions),
    listLinks: on.flatMap(({ listLinks = [] }) => listLinks),
    pickers: Object.assign({}, ...on.map(({ pickers }) => pickers)),
    subjects: Object.fromEntries(
      parts.flatMap(({ name, subjects = {} }) =>
        Object.entries(subjects).map(([type, subject]) => [type, off.has(name) ? unlinked(subject) : subject]),
      ),
    ),
    gazetteer: parts.find(({ gazetteer }) => gazetteer)?.gazetteer ?? noPlaces,
  };
}
