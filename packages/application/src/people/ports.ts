import type { Id, Instant } from '@guildhall/domain/kernel';
import type { Person, Viewer } from '@guildhall/domain/people';
import type { z } from 'zod';
import type { peopleQuery, staffViewQuery } from '../contracts/people.ts';
import type { Page, Pictures, Repository } from '../kernel/index.ts';

export type PeopleQuery = z.output<typeof peopleQuery>;

export interface PersonRepository
  extends Pick<
    Repository<Person>,
    'get' | 'find' | 'getByIds' | 'all' | 'insertMany' | 'update' | 'updateMany' | 'softDelete' | 'restore' | 'mask'
  > {
  lock?: Repository<Person>['lock'];
  /** Those whose household has one of the addresses, which are in lower case. */
  sharing?(emails: readonly string[]): Promise<readonly Person[]>;
  /** The groups that share a `mailboxKey`, or the `nameKey` of their folded name. Deleted people are in none. */
  alike?(trait: 'address' | 'name'): Promise<readonly (readonly Person[])[]>;
  mergedInto?(ids: readonly Id[]): Promise<readonly Person[]>;
  /** The addresses are in lower case. */
  withEmails(emails: readonly string[]): Promise<readonly Person[]>;
  /** With a viewer, search and sort treat what the viewer may not read as empty. */
  list(query: PeopleQuery, viewer?: Viewer): Promise<Page<Person>>;
}

/** Holds each address for one person, whether it is their main one or not. */
export interface AddressRepository
  extends Pick<Repository<{ readonly address: string; readonly personId: Id }, string>, 'insertMany'> {
  release(personIds: readonly Id[]): Promise<void>;
}

export type PictureRepository = Pick<
  Repository<{ readonly id: Id; readonly content: string }>,
  'get' | 'upsert' | 'purge'
>;

export interface StaffView {
  readonly id: number;
  readonly personId: Id;
  readonly viewerId: Id;
  readonly at: Instant;
}

export interface StaffViewRepository extends Pick<Repository<StaffView, number, Omit<StaffView, 'id'>>, 'insertMany'> {
  list(query: z.output<typeof staffViewQuery> & { readonly personId: Id }): Promise<Page<StaffView>>;
  /** Those of the people whom the viewer has seen after that time. */
  seenSince?(query: { viewerId: Id; personIds: readonly Id[]; since: Instant }): Promise<readonly { personId: Id }[]>;
}

/** Writes throw the rule violation `person.emailTaken` if someone who is not deleted has the address. */
export interface PeoplePorts {
  readonly people: PersonRepository;
  readonly addresses: AddressRepository;
  readonly portraits: PictureRepository;
  readonly views: StaffViewRepository;
  readonly pictures: Pictures;
}
