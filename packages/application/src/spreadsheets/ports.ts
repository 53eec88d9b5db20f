import type { Id } from '@guildhall/domain/kernel';
import type { Import, Kind } from '@guildhall/domain/spreadsheets';
import type { ExportedFile, Reach, ReadingOptions } from '../contracts/spreadsheets.ts';
import type { Repository } from '../kernel/index.ts';
import type { Cell } from '../kernel/sheets/index.ts';

export type { Cell };

export interface SheetRow {
  readonly number: number;
  readonly cells: readonly Cell[];
}

export interface Sheet {
  readonly name: string | null;
  readonly hidden?: boolean;
  /** Of the longest row, where a row may end early and no cell can have slipped into the next column. */
  readonly width?: number;
  /** Without the blank ones. */
  readonly rows: readonly SheetRow[];
}

export interface Workbook {
  readonly sheets: readonly Sheet[];
  readonly codePage?: string;
  /** A word that makes no sense in that code page, which is then only a guess. */
  readonly doubtfulWord?: string;
}

export interface ReadingHints {
  readonly encoding?: string | undefined;
  /** How many of the cells are known headings. It tells which character separates the cells. */
  countHeadings(cells: readonly Cell[]): number;
}

export interface SheetFiles {
  /** Takes base64. Throws `InvalidInput` on `file` for what is neither CSV nor xlsx, or is past a limit. */
  read(content: string, hints: ReadingHints): Promise<Workbook>;
  /** No cell of the file runs as a formula, and `read` gives each one back as it was. */
  write(rows: readonly (readonly Cell[])[], format: 'csv' | 'xlsx', decimalMark: string): Promise<ExportedFile>;
}

export interface ImportRepository
  extends Pick<Repository<Import>, 'reassign' | 'get' | 'getByIds' | 'lock' | 'insert' | 'update' | 'mask'> {
  unfinished(): Promise<readonly Import[]>;
  startedBy(personId: Id): Promise<readonly Import[]>;
  /** Keeps other imports of the kind out until the unit of work ends. False if one is under way. */
  takeTurn(kind: Kind): Promise<boolean>;
}

/** The file of an unfinished import and, once that is started, how to read it. */
export interface Upload {
  readonly importId: Id;
  readonly content: string;
  readonly options: ReadingOptions;
  readonly reach: Reach | null;
}

export interface SpreadsheetsPorts {
  readonly imports: ImportRepository;
  readonly uploads: Pick<Repository<Upload>, 'find' | 'insert' | 'update' | 'purge'>;
  readonly files: SheetFiles;
  /** Tells every instance at once, from outside the unit of work under way. A report may be lost. */
  reportProgress(id: Id, percent: number): void;
  /** Resolves once whatever else is waiting has had a turn. Without it, a large file is planned in one go. */
  giveWay?(): Promise<void>;
}
