import type { Actor, Id, Issue, Role } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import type { Language, Page } from '../lists/query.ts';
import type { ActorId } from '../ports.ts';
import type { Cell, Format, Formats, Translate } from './formats/format.ts';
import type { Find, Mention } from './references.ts';
import type { Row, Values } from './row.ts';
import type { Step } from './steps.ts';
import type { InTurns } from './turns.ts';

export interface Plan {
  /** One for each row, in the order in which they are saved. */
  readonly steps: readonly Step[];
  /** What keeps the file as a whole out. */
  readonly problems?: readonly Issue[];
  /** The names that the file refers to, and that `create` makes. */
  readonly missing?: readonly string[];
  /** Calls the owning service, and tells `advance` of each batch of rows that it has saved. */
  apply(actorId: ActorId, advance: (rows: number) => void): Promise<void>;
}

/** Who reads a preview or an export, and what they may know of people and teams. */
export interface Reading {
  /** Null at the command line. */
  readonly readerId: Id | null;
  readonly reader?: Pick<Actor, 'roles' | 'coordinatedTeamIds'>;
  /** These teams are neither named nor found by name. */
  readonly secretTeamIds: readonly Id[];
  readonly translate: Translate;
  teammateIds(): Promise<ReadonlySet<Id>>;
  /** The people whose records the reader may not change. */
  protectedIds(): Promise<ReadonlySet<Id>>;
  /** Finds members by name, or by an address that the reader may read. */
  personFinder(mentions: readonly Mention[]): Promise<Find>;
  /** An export names people, since their addresses are not for every reader. */
  namesOf(personIds: readonly (Id | null)[]): Promise<ReadonlyMap<Id | null, string>>;
}

/** A column that the organisation has defined, and that is headed by its own name in every language. */
export interface OwnColumn {
  readonly field: string;
  readonly label: string;
  readonly format: Format;
}

/** One that the import is to define. */
export interface NewColumn extends OwnColumn {
  readonly type: string;
  readonly choices: readonly string[];
}

export interface Planning extends Reading {
  readonly newColumns?: readonly NewColumn[];
  /** Whether to make what the file names and the site lacks. */
  readonly create?: boolean;
  /** The fields that the file has a column for. */
  readonly fields: ReadonlySet<string>;
  /** For each pass over the rows. */
  readonly inTurns: InTurns;
}

export interface Records<Entity extends object = object> {
  /** Changes nothing, and asks for all the rows' records at once. */
  plan(rows: readonly Row[], planning: Planning): Promise<Plan>;
  list(paging: { limit: number; offset: number; countUpTo: number }, reading: Reading): Promise<Page<Entity>>;
  ownColumns?(translate: Translate): Promise<readonly OwnColumn[]>;
  /** How an unknown column with these filled cells would be read. Without a type, it is guessed. */
  newColumn?(cells: readonly Cell[], translate: Translate, type?: string): Omit<NewColumn, 'field' | 'label'>;
  /** The records by field, with names in place of ids. */
  flatten(records: readonly Entity[], reading: Reading, language: Language): Promise<readonly Values[]>;
}

/** False leaves a field out. */
type Column = Format | ((translate: Translate) => Format) | false;

interface Description {
  /** Its name in addresses, at the command line and in messages such as `column.<kind>.<field>`. */
  readonly kind: string;
  /** Who may import these records, and export all of them. */
  readonly managers: readonly Role[];
  /** The fields by which a row finds its record. A file needs a column for one of them. */
  readonly keys: readonly [string, ...string[]];
  /** Further fields that a file may have. An export has only `deletedAt` of these, and only if it has a value. */
  readonly alternatives?: Formats;
  /** Those of the alternatives that an export has too, if any record has a value. */
  readonly exportedIfFilled?: readonly string[];
  readonly newColumnTypes?: readonly string[];
}

/** A kind of record that a domain lets people import and export. */
export interface Sheet<Services, Input = unknown> extends Description {
  /** What a new record is made from. Each of its fields needs a column. */
  readonly schema: z.ZodType<unknown, Input>;
  /** By field, in the order of an export. */
  readonly columns: NoInfer<Readonly<Record<keyof Input, Column>>> & Readonly<Record<string, Column>>;
  records(services: Services): Records;
}

export const defineSheet = <Services, Input>(sheet: Sheet<Services, Input>): Sheet<Services> => sheet;

/** A sheet with its domain's services and the site's words. */
export interface OpenSheet extends Description, Records {
  readonly columns: Formats;
  /** The columns and their alternatives. */
  readonly formats: Formats;
}

export function openSheet<Services>(sheet: Sheet<Services>, services: Services, translate: Translate): OpenSheet {
  const columns: Formats = Object.fromEntries(
    Object.entries(sheet.columns).flatMap(([field, column]) =>
      column ? [[field, typeof column === 'function' ? column(translate) : column]] : [],
    ),
  );
  return { ...sheet, ...sheet.records(services), columns, formats: { ...columns, ...sheet.alternatives } };
}
