import type { Viewer } from '../../contracts/people.ts';
import type { Reach } from '../../contracts/spreadsheets.ts';
import type { ActorId, Language, Page } from '../../kernel/index.ts';
import type { Format } from '../formats/format.ts';
import type { Row, Values } from '../reading/rows.ts';
import type { InTurns } from '../turns.ts';
import type { Step } from './steps.ts';

export interface Plan {
  /** One for each row, in the order in which they are saved. */
  readonly steps: readonly Step[];
  /** Calls the owning service, and tells `advance` of each batch of rows that it has saved. */
  apply(actorId: ActorId, advance: (rows: number) => void): Promise<void>;
}

/** What a plan may need besides the rows. */
export interface Planning {
  /** The fields that the file has a column for. */
  readonly fields: ReadonlySet<string>;
  /** Who reads the preview, unless every address is theirs to read. */
  readonly viewer: Viewer | undefined;
  /** For each pass over the rows. */
  readonly inTurns: InTurns;
}

/** All that the mechanism needs to know about one kind of record. */
export interface RecordKind<Entity extends object = object> {
  /** By field, in the order of an export. */
  readonly columns: Readonly<Record<string, Format>>;
  /** Further fields that a file may have. An export has only `deletedAt` of these, and only if it has a value. */
  readonly alternatives?: Readonly<Record<string, Format>>;
  /** The fields by which a row finds its record. A file needs a column for one of them. */
  readonly keys: readonly [string, ...string[]];
  /** Changes nothing, and asks for all the rows' records at once. */
  plan(rows: readonly Row[], reach: Reach, planning: Planning): Promise<Plan>;
  list(paging: { limit: number; offset: number; countUpTo: number }, reach: Reach): Promise<Page<Entity>>;
  /** The records by field, with names in place of ids. */
  flatten(records: readonly Entity[], reach: Reach, language: Language): Promise<readonly Values[]>;
}

export const formatsOf = ({ columns, alternatives }: RecordKind): Readonly<Record<string, Format>> => ({
  ...columns,
  ...alternatives,
});
