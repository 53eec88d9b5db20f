import type { Id } from '@guildhall/domain/kernel';
import { contactAudiences, fieldAudiences, fieldTypes, type Viewer } from '@guildhall/domain/register';
import { z } from 'zod';
import { type ActorId, field, type Guarded, type HoldsPersonalData, type Language } from '../kernel/index.ts';

export { contactAudiences, fieldAudiences, fieldTypes, particulars } from '@guildhall/domain/register';

const fieldSettings = z.strictObject({
  name: field.line(100).min(1),
  type: z.enum(fieldTypes).describe('It cannot change once anyone has a value.'),
  choices: z
    .array(
      field
        .line(100)
        .min(1)
        .refine((choice) => !/[,;|]/.test(choice), 'field.badChoice'),
    )
    .max(100)
    .overwrite((all) => [...new Set(all)])
    .readonly(),
  audience: z.enum(fieldAudiences).describe('Who reads it, besides the person.'),
  required: z.boolean().describe('Asked of newcomers, and cannot be cleared. It blocks no other change.'),
  searchable: z.boolean(),
  memberEditable: z.boolean(),
  listed: z.boolean().describe('Whether the directory has a column for it.'),
});
export const newField = fieldSettings.partial().required({ name: true, type: true });
export const fieldChanges = field.changesTo(fieldSettings);
export const customField = z.object({
  id: field.id,
  ...fieldSettings.shape,
  deletedAt: field.instant.nullable(),
  version: field.version,
});
export type CustomField = z.output<typeof customField>;

const value = z.union([z.string(), z.number(), z.boolean(), z.array(z.string()).readonly()]);
export const contact = z.strictObject({
  label: field.line(40).min(1),
  value: field.line(200).min(1),
  audience: z.enum(contactAudiences),
});
const entryFields = z.strictObject({
  memberNumber: field.line(40).min(1).nullable(),
  joinedOn: field.localDate.nullable(),
  street: field.line(200).min(1).nullable(),
  postalCode: field.line(20).min(1).nullable(),
  country: field.line(100).min(1).nullable(),
  tags: field.tags,
  contacts: z.array(contact).max(10).readonly(),
  values: z
    .record(field.line(64), value.nullable())
    .describe("By the field's id. Null clears one, and those that are not named stay."),
});
export const entryChanges = field.changesTo(entryFields);
export type EntryChanges = z.input<typeof entryChanges>;

/** What the reader may not read is blank. */
export const entry = z.object({
  id: field.id,
  ...entryFields.shape,
  values: z.record(z.string(), value),
  version: z.int(),
});
export type Entry = z.output<typeof entry>;

export const newNote = z.strictObject({ text: field.text(4000).min(1) });
export const note = z.object({
  id: field.id,
  personId: field.id,
  authorId: field.id.nullable(),
  text: z.string(),
  createdAt: field.instant,
});
export type Note = z.output<typeof note>;

/** The audit log's subject for someone's notes and tags. It is not the person, who reads their own history. */
export const notesOn = (personId: Id): string => `notes:${personId}`;

/** A particular's name or a field's id, and the way to sort by it. */
export interface Ordering {
  readonly key: string;
  readonly order: 'asc' | 'desc';
  readonly language: Language;
  /** Only so many need to be in their places. The rest follow in any order. */
  readonly upTo?: number | undefined;
}

export interface RegisterService extends HoldsPersonalData {
  /** In the order in which they were made, retired ones included. */
  fields(): Promise<readonly CustomField[]>;
  createField(actorId: ActorId, input: z.input<typeof newField>): Promise<CustomField>;
  updateField(actorId: ActorId, id: Id, changes: z.input<typeof fieldChanges>): Promise<CustomField>;
  retireField(actorId: ActorId, id: Id): Promise<CustomField>;
  restoreField(actorId: ActorId, id: Id): Promise<CustomField>;

  /** One for each id, in that order. Staff views of private details are logged. */
  view(viewer: Viewer, personIds: readonly Id[]): Promise<readonly Entry[]>;
  /** Like `view`, with only what the directory has a column for. */
  viewColumns(viewer: Viewer, personIds: readonly Id[]): Promise<readonly Entry[]>;
  /** The required fields that the person could fill in, and has not. */
  unanswered(personId: Id): Promise<readonly CustomField[]>;
  /** Every entry that has anything in it, whole. */
  all(): Promise<readonly Entry[]>;
  /** The same, for some people. */
  getByIds(personIds: readonly Id[]): Promise<readonly Entry[]>;
  /** Those with this member number, or with all of the words in one searchable field, as far as the viewer reads it. */
  search(viewer: Viewer, words: string): Promise<readonly Id[]>;
  /** Those whose value is blank or hidden come last, in the order given. */
  sort(viewer: Viewer, personIds: readonly Id[], ordering: Ordering): Promise<readonly Id[]>;
  /** The history never has a field's value, since more people read it than are in some fields' audiences. */
  update(actorId: ActorId, personId: Id, changes: EntryChanges): Promise<void>;
  updateMany(actorId: ActorId, updates: readonly { readonly id: Id; readonly changes: EntryChanges }[]): Promise<void>;
  addTag(actorId: ActorId, personId: Id, tag: string): Promise<void>;

  /** Oldest first. */
  notesAbout(personIds: readonly Id[]): Promise<readonly Note[]>;
  addNotes(
    actorId: ActorId,
    notes: readonly { readonly personId: Id; readonly text: string }[],
  ): Promise<readonly Note[]>;
  deleteNote(actorId: ActorId, personId: Id, id: Id): Promise<void>;
  /** The viewer that a person is, given the audiences that they are in for everyone. */
  viewerOf(id: Id | null, audiences: Viewer['audiences']): Promise<Viewer>;
}

/** What one reader may know. */
export interface SeenRegister {
  /** Only those who define fields get the retired ones. */
  fields(): Promise<readonly CustomField[]>;
  /** The fields that the directory has a column for, and that the reader can read of more than themselves. */
  columns(): Promise<readonly CustomField[]>;
  view(personIds: readonly Id[]): Promise<readonly Entry[]>;
  viewColumns(personIds: readonly Id[]): Promise<readonly Entry[]>;
  search(words: string): Promise<readonly Id[]>;
  sort(personIds: readonly Id[], ordering: Ordering): Promise<readonly Id[]>;
  notesAbout(personId: Id): Promise<readonly Note[]>;
}
export type GuardedRegister = Guarded<Omit<RegisterService, 'viewerOf'>, SeenRegister>;
