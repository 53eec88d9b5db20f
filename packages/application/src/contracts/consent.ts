import { defaultGraceDays } from '@guildhall/domain/consent';
import type { Id } from '@guildhall/domain/kernel';
import { z } from 'zod';
import { type ActorId, field, type Guarded, type HoldsPersonalData, listQuery, type Page } from '../kernel/index.ts';

export const newEdition = z.strictObject({
  text: field.text(65_536).min(1),
  graceDays: z
    .int()
    .min(0)
    .max(365)
    .default(defaultGraceDays)
    .describe('Whoever has not signed by then is restricted.'),
});

export const newDocument = newEdition.extend({
  title: field.line(200).min(1),
  teamId: field.id.nullish().describe("If given, only this team's members must sign."),
});

export const signing = z.strictObject({
  edition: z.int().min(1).describe('The version that was read. It must be the latest.'),
});

/** A document with its latest version. */
export const legalDocument = z.object({
  id: field.id,
  title: z.string(),
  teamId: field.id.nullable(),
  edition: z.int(),
  text: z.string(),
  hash: z.string(),
  publishedAt: field.instant,
  dueAt: field.instant,
  deletedAt: field.instant.nullable(),
});
export type LegalDocument = z.output<typeof legalDocument>;

export const edition = z.object({ number: z.int(), text: z.string(), hash: z.string(), publishedAt: field.instant });

/** A document that applies to someone, and where they stand with it. */
export const obligation = legalDocument.extend({
  signedAt: field.instant.nullable().describe('When they signed the latest version.'),
  deadline: field.instant.nullable(),
});
export type Obligation = z.output<typeof obligation>;

export const consentRecord = z.object({
  personId: field.id,
  documentId: field.id,
  edition: z.int(),
  hash: z.string(),
  at: field.instant,
});
export type ConsentRecord = z.output<typeof consentRecord>;

/** `search` looks in the title. */
export const documentQuery = listQuery(['title', 'publishedAt']).extend({
  deleted: z.boolean().optional().describe('List the retired documents instead.'),
});

export const recordQuery = listQuery(['at'], 'desc').omit({ search: true }).extend({ personId: field.id.optional() });

export interface ConsentService extends HoldsPersonalData {
  /** Retired ones included. */
  get(id: Id): Promise<LegalDocument>;
  getByIds(ids: readonly Id[]): Promise<readonly LegalDocument[]>;
  /** Newest first. */
  editions(id: Id): Promise<readonly z.output<typeof edition>[]>;
  list(query?: z.input<typeof documentQuery>): Promise<Page<LegalDocument>>;
  records(id: Id, query?: z.input<typeof recordQuery>): Promise<Page<ConsentRecord>>;
  create(actorId: ActorId, input: z.input<typeof newDocument>): Promise<LegalDocument>;
  /** Everyone whom it applies to must sign again. */
  publish(actorId: ActorId, id: Id, input: z.input<typeof newEdition>): Promise<LegalDocument>;
  retire(actorId: ActorId, id: Id): Promise<void>;

  /** Those who must sign its latest version, and have not. */
  unsigned(id: Id): Promise<readonly Id[]>;
  obligationsOf(personId: Id): Promise<readonly Obligation[]>;
  /** Lifts the person's restriction, if this was all that was overdue. */
  sign(personId: Id, id: Id, input: z.input<typeof signing>): Promise<ConsentRecord>;
  isRestricted(personId: Id): Promise<boolean>;
  /** Restricts those whose grace has run out, and frees those who owe nothing. A job does this by itself. */
  enforce(): Promise<void>;
}

/** What one reader may know. Whatever else is asked for is left out, or not found. */
export interface SeenConsent extends Pick<ConsentService, 'getByIds' | 'editions' | 'list' | 'records' | 'unsigned'> {
  /** `obligation` is set when the document applies to the reader. */
  get(id: Id): Promise<LegalDocument & { readonly obligation: Obligation | undefined }>;
  obligations(): Promise<readonly Obligation[]>;
}

export type GuardedConsent = Guarded<ConsentService, SeenConsent, 'sign'>;
