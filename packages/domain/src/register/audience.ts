import type { Id } from '../kernel/index.ts';
import { type Entry, particulars } from './entry.ts';
import type { Field, FieldAudience } from './field.ts';

export interface Viewer {
  readonly id: Id | null;
  /** The audiences that the viewer is in for everyone. */
  readonly audiences: readonly FieldAudience[];
  readonly teammateIds: ReadonlySet<Id>;
}

/** Everyone is in all of their own audiences. */
export function mayRead(viewer: Viewer, personId: Id, audience: FieldAudience): boolean {
  return (
    viewer.audiences.includes(audience) ||
    viewer.id === personId ||
    (audience === 'teammates' && viewer.teammateIds.has(personId))
  );
}

/** The entry with all that the viewer may not read left blank, as are the values of fields that are not given. */
export function visibleTo(viewer: Viewer, entry: Entry, fields: readonly Field[]): Entry {
  const reads = (audience: FieldAudience): boolean => mayRead(viewer, entry.id, audience);
  const shown = fields.filter(({ id, audience }) => id in entry.values && reads(audience));
  return {
    ...entry,
    ...(!reads('board') && Object.fromEntries(particulars.map((name) => [name, null]))),
    tags: viewer.audiences.includes('board') && viewer.id !== entry.id ? entry.tags : [],
    contacts: entry.contacts.filter(({ audience }) => reads(audience)),
    values: Object.fromEntries(shown.map(({ id }) => [id, entry.values[id]])) as Entry['values'],
  };
}
