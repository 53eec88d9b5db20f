import type { Id } from '@guildhall/domain/kernel';
import type { FieldAudience } from '@guildhall/domain/register';
import type { PeopleService } from '../../contracts/people.ts';
import type { RegisterService } from '../../contracts/register.ts';
import type { TeamsService } from '../../contracts/teams.ts';
import type { Reading, Row, Sheet } from '../../kernel/sheets/index.ts';

export interface Services {
  readonly people: PeopleService;
  readonly register: RegisterService;
  readonly teams: TeamsService;
}

export interface Rights {
  readonly audiences: readonly FieldAudience[];
  readonly makesFields: boolean;
  readonly makesTeams: boolean;
  fillsTeam(teamId: Id): boolean;
}

/** What the register's sheet is built on. */
export interface Basis {
  /** The sheet of profiles, whose place it takes. */
  readonly profiles: Sheet<Pick<Services, 'people'>>;
  /** Puts together a profile that a file has in several columns. */
  assemble(row: Row, fields: ReadonlySet<string>, storedName: string | undefined): Row;
  rightsOf(reader?: Reading['reader']): Rights;
}
