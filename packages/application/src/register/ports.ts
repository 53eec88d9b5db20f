import type { Id } from '@guildhall/domain/kernel';
import type { Entry, Field, Note } from '@guildhall/domain/register';
import type { Language, Repository } from '../kernel/index.ts';
import type { Group } from './grouping.ts';

/** Writes throw the rule violation `field.nameTaken`. */
export interface FieldRepository
  extends Pick<Repository<Field>, 'get' | 'all' | 'lock' | 'insert' | 'update' | 'softDelete' | 'restore' | 'mask'> {
  /** Every field, held against changes, and not against others who hold it so, until the unit of work ends. */
  hold(): Promise<readonly Field[]>;
}

/** Writes throw the rule violation `register.numberTaken`. */
export interface EntryRepository
  extends Pick<Repository<Entry>, 'find' | 'all' | 'insertMany' | 'updateMany' | 'purge' | 'mask'> {
  ofPeople(personIds: readonly Id[]): Promise<readonly Entry[]>;
  /** Everyone, by their value for a particular, `tags` or a field. With a language, in order. */
  groupedBy(key: string, language?: Language): Promise<readonly Group[]>;
}

export interface NoteRepository extends Pick<Repository<Note>, 'get' | 'insertMany' | 'purge' | 'mask' | 'reassign'> {
  about(personIds: readonly Id[]): Promise<readonly Note[]>;
}

export interface RegisterPorts {
  readonly fields: FieldRepository;
  readonly entries: EntryRepository;
  readonly notes: NoteRepository;
}
