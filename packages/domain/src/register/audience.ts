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

/**
 * Whether the entry, as it is shown, has something that only being staff lets the viewer read. The member number and
 * the joining date are the organisation's own, and do not count.
 */
export function readsAsStaff(viewer: Viewer, shown: Entry, fields: readonly Field[]): boolean {
  const audiences = viewer.audiences.includes('board')
    ? (['members'] as const)
    : viewer.audiences.filter((audience) => audience !== 'medical');
  const isNarrow = ({ audience }: { audience: FieldAudience }): boolean =>
    !mayRead({ ...viewer, audiences }, shown.id, audience);
  return (
    ([shown.street, shown.postalCode, shown.country].some((part) => part !== null) &&
      isNarrow({ audience: 'board' })) ||
    shown.contacts.some(isNarrow) ||
    fields.some((field) => field.id in shown.values && isNarrow(field))
  );
}
