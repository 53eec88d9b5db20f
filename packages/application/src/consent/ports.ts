import type { Consent, Edition, LegalDocument, Restriction } from '@guildhall/domain/consent';
import type { Id } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import type { recordQuery } from '../contracts/consent.ts';
import type { Page, Repository } from '../kernel/index.ts';

export type DocumentRepository = Pick<
  Repository<LegalDocument>,
  'get' | 'lock' | 'getByIds' | 'all' | 'insert' | 'softDelete'
> &
  Partial<Pick<Repository<LegalDocument>, 'mask'>>;

export interface EditionRepository extends Pick<Repository<Edition>, 'insert'> {
  ofDocuments(documentIds: readonly Id[]): Promise<readonly Edition[]>;
}

/** `insert` throws the rule violation `document.alreadySigned`. */
export interface ConsentRepository extends Pick<Repository<Consent, number, Omit<Consent, 'id'>>, 'insert'> {
  ofPerson(personId: Id): Promise<readonly Consent[]>;
  ofDocument(documentId: Id): Promise<readonly Consent[]>;
  list(query: z.output<typeof recordQuery> & { readonly documentId: Id }): Promise<Page<Consent>>;
}

export interface RestrictionRepository extends Pick<Repository<Restriction>, 'all' | 'insertMany' | 'purge'> {
  has(personId: Id): Promise<boolean>;
}

export interface ConsentPorts {
  readonly documents: DocumentRepository;
  readonly editions: EditionRepository;
  readonly consents: ConsentRepository;
  readonly restrictions: RestrictionRepository;
  /** SHA-256, in hexadecimal. */
  readonly hashOf: (text: string) => string;
}
