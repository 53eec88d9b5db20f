import type { Actor, Id, Issue, Role } from '@guildhall/domain/kernel';
import { importStates, type Kind, kinds } from '@guildhall/domain/spreadsheets';
import { z } from 'zod';
import { type ActorId, encodings, field, type HoldsPersonalData, languages } from '../kernel/index.ts';
import { dateOrders, decimalMarks, type Outcome, outcomes, type Translate } from '../kernel/sheets/index.ts';

export { dateOrders, decimalMarks, encodings, type Kind, kinds, type Outcome, outcomes, type Translate };

export const limits = {
  fileBytes: 20 * 1024 * 1024,
  unzippedBytes: 100 * 1024 * 1024,
  rows: 100_000,
  columns: 150,
  /** How many rows of each outcome a preview lists. */
  rowsShown: 200,
  minutesKept: 60,
} as const;

/** What a file may leave open. Whatever is not said here is worked out from the file, or asked. */
export const readingOptions = z.strictObject({
  columns: z
    .record(field.line(200), field.line(64).nullable())
    .optional()
    .describe(
      'The field for a column, named by its heading or its number from 1. Null ignores the column. For people, `new` makes a field of a guessed type, and `new.TYPE` one of that type.',
    ),
  create: z
    .boolean()
    .optional()
    .describe('For people: make a field of each unknown column, and the teams that are missing.'),
  createTeams: z
    .boolean()
    .optional()
    .describe('For people: make the missing teams, and no field that `columns` does not ask for.'),
  dateOrder: z.enum(dateOrders).optional(),
  decimalMark: z.enum(decimalMarks).optional(),
  encoding: z.enum(encodings).optional(),
  sheet: field.line(100).optional().describe("The name of a workbook's sheet. A hidden one is read only if named."),
  headerRow: z.int().min(1).max(limits.rows).optional(),
  language: z.enum(languages).optional().describe('In which a preview writes the values that it has read.'),
});
export type ReadingOptions = z.output<typeof readingOptions>;

export const upload = z.strictObject({ file: field.file(limits.fileBytes) });
export const importInput = upload.extend(readingOptions.shape);

export interface PreviewRow {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly outcome: Outcome;
  readonly label: string;
  /** What would be saved, by field, as it was understood. */
  readonly values: Readonly<Record<string, string>>;
  readonly issues: readonly Issue[];
}

/** Something in a row that is left out or replaced, and does not keep the file from being imported. */
export interface Note extends Issue {
  readonly row: number;
}

export interface Preview {
  /** Empty for a CSV file. */
  readonly sheets: readonly string[];
  readonly sheet: string | null;
  /** The code page that was taken, where the file is not Unicode. */
  readonly codePage: string | null;
  readonly headerRow: number;
  /** In the file's order. One whose `field` is null is ignored. */
  readonly columns: readonly {
    readonly heading: string;
    readonly example: string;
    readonly field: string | null;
    readonly guess?: string;
  }[];
  /** The names of the fields that the organisation has defined, or that the import would. */
  readonly labels?: Readonly<Record<string, string>>;
  /** The teams that the file names and the site lacks. */
  readonly missing?: readonly string[];
  /** What keeps the file as a whole from being read. Each names the option that settles it. */
  readonly problems: readonly Issue[];
  readonly counts: Readonly<Record<Outcome, number>>;
  /** The first rows of each outcome but `unchanged`. */
  readonly rows: readonly PreviewRow[];
  /** The first notes, and the number of all. Absent if there is none. */
  readonly notes?: { readonly first: readonly Note[]; readonly total: number };
}

/** The refused rows of a file, to be corrected and loaded again. */
export interface Refusals {
  readonly headings: readonly string[];
  readonly labels: Readonly<Record<string, string>>;
  readonly rows: readonly {
    readonly number: number;
    readonly cells: readonly string[];
    readonly issues: readonly Issue[];
  }[];
}

export const isImportable = ({ problems, counts }: Preview): boolean => problems.length + counts.refused === 0;

export const importRecord = z.object({
  id: field.id,
  kind: z.enum(kinds),
  fileName: z.string(),
  creatorId: field.id.nullable(),
  state: z.enum(importStates),
  percent: z.int(),
  created: z.int(),
  updated: z.int(),
  unchanged: z.int(),
  failure: field.phrase.nullable(),
  createdAt: field.instant,
});
export type Import = z.output<typeof importRecord>;

export const exportOptions = z.object({
  format: z.enum(['csv', 'xlsx']).default('csv'),
  language: z.enum(languages).default('en').describe('Of the headings. Over HTTP: `Accept-Language`.'),
});
type ExportOptions = z.input<typeof exportOptions>;

export interface ExportedFile {
  readonly type: string;
  readonly content: Uint8Array;
}

/** What an import or an export must keep away from. Without one, nothing is out of reach. */
export interface Reach {
  /** Who reads the preview or the export. An export of people goes into their log of staff views. */
  readonly readerId?: Id;
  readonly reader?: Pick<Actor, 'roles' | 'coordinatedTeamIds'>;
  /** The narrowest audience that the reader is in, by default `members`. An address outside it finds nobody. */
  readonly audience?: 'board' | 'coordinators' | 'members';
  /** The record of someone who holds one of these, or is due to, may not change. */
  readonly protectedRoles?: readonly Role[];
  /** These teams are neither named nor found by name. */
  readonly secretTeamIds: readonly Id[];
}

/** A blank cell leaves a stored value as it is, and an import deletes nothing. */
export interface SpreadsheetsService extends HoldsPersonalData {
  /** The fields that a file of this kind can have. */
  fieldsOf(kind: Kind): Promise<readonly string[]>;
  /** Changes and keeps nothing. Throws `InvalidInput` on `file` if no option could make it readable. */
  preview(kind: Kind, input: z.input<typeof importInput>, reach?: Reach): Promise<Preview>;
  /** Imports before it returns, unless the preview that it gives is not importable. */
  importNow(actorId: ActorId, kind: Kind, input: z.input<typeof importInput>, reach?: Reach): Promise<Preview>;
  /** Leaves the import to a job. Refuses a file that is not importable. */
  importLater(actorId: ActorId, kind: Kind, input: z.input<typeof importInput>, reach?: Reach): Promise<Import>;

  /** Keeps a file for a while, to be previewed and started. */
  upload(actorId: ActorId, kind: Kind, input: z.input<typeof upload>): Promise<Import>;
  previewUpload(id: Id, options?: ReadingOptions, reach?: Reach): Promise<Preview>;
  /** All of an upload's refused rows as the file has them, under its headings, each with its causes. */
  refusedRows(id: Id, options?: ReadingOptions, reach?: Reach): Promise<Refusals>;
  /** The same, for a file that is not kept. */
  refusedIn(kind: Kind, input: z.input<typeof importInput>, reach?: Reach): Promise<Refusals>;
  /** Like `importLater`, for a file that has been uploaded. */
  start(id: Id, options?: ReadingOptions, reach?: Reach): Promise<Import>;
  discard(id: Id): Promise<Import>;
  get(id: Id): Promise<Import>;
  getByIds(ids: readonly Id[]): Promise<readonly Import[]>;
  /** The job: saves every row of an import that was started, or none. */
  run(id: Id): Promise<void>;
  /** Drops the files that have been kept long enough, and finds imports whose job was lost. */
  sweep(): Promise<void>;

  /** Every record, in the import's columns. Refuses more than `maximumRows`. */
  exportAll(kind: Kind, options?: ExportOptions, reach?: Reach, maximumRows?: number): Promise<ExportedFile>;
  /** The same columns, for records as their own service lists them. A field that is null stays blank. */
  exportRecords(kind: Kind, records: readonly object[], options?: ExportOptions, reach?: Reach): Promise<ExportedFile>;
  /** Any rows of text. The first has the headings. */
  exportTable(
    rows: readonly (readonly (string | { readonly decimal: string })[])[],
    options?: ExportOptions,
  ): Promise<ExportedFile>;
}
