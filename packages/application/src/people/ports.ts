import type { Person } from '@guildhall/domain/people';
import type { z } from 'zod';
import type { peopleQuery } from '../contracts/people.ts';
import type { Page, Repository } from '../kernel/index.ts';

export type PeopleQuery = z.output<typeof peopleQuery>;

/** Writes throw the rule violation `person.emailTaken` if someone who is not deleted has the address. */
export interface PersonRepository
  extends Pick<
    Repository<Person>,
    'get' | 'find' | 'getByIds' | 'insert' | 'insertMany' | 'update' | 'updateMany' | 'softDelete' | 'restore'
  > {
  /** The addresses are in lower case. */
  withEmails(emails: readonly string[]): Promise<readonly Person[]>;
  list(query: PeopleQuery): Promise<Page<Person>>;
}

export interface PeoplePorts {
  readonly people: PersonRepository;
}
