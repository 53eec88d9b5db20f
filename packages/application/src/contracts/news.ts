import type { Id } from '@guildhall/domain/kernel';
import { articlePhases } from '@guildhall/domain/news';
import { z } from 'zod';
import {
  type ActorId,
  type Circles,
  field,
  type Guarded,
  type HoldsPersonalData,
  listQuery,
  type Page,
} from '../kernel/index.ts';

const articleFields = z.strictObject({
  title: field.line(200).min(1),
  body: field.text(20_000).min(1).describe('Markdown.'),
  pinned: z.boolean(),
  publishAt: field.instant.describe('Until then, only its editors see it. By default, now.'),
  expireAt: field.instant.nullable().describe('When it leaves the home page.'),
  byMail: z.boolean().describe('Also sends it to its readers, once, when it is published.'),
});
const teamId = field.id.nullable().describe('Null is for everyone. It cannot be changed.');

export const newArticle = articleFields.extend({ teamId }).partial().required({ title: true, body: true });
export const articleChanges = field.changesTo(articleFields);
export const article = z.object({
  id: field.id,
  teamId,
  ...articleFields.shape,
  phase: z.enum(articlePhases),
  authorId: field.id.nullable(),
  mailedAt: field.instant.nullable(),
  version: field.version,
});
export type Article = z.output<typeof article>;

/** `search` looks in the title and the text. `prominence` is by date, with the pinned ones ahead. */
export const articleQuery = listQuery(['prominence', 'publishAt'], 'desc').extend({
  phase: z.enum(articlePhases).default('current'),
  teamId: field.id.optional(),
});

/** With `onlyTeamIds`, what is for everyone is left out too. */
export interface Readership extends Circles {
  readonly onlyTeamIds?: readonly Id[];
}

export interface NewsService extends HoldsPersonalData {
  get(id: Id): Promise<Article>;
  getByIds(ids: readonly Id[]): Promise<readonly Article[]>;
  list(query?: z.input<typeof articleQuery>, readership?: Readership): Promise<Page<Article>>;
  create(actorId: ActorId, input: z.input<typeof newArticle>): Promise<Article>;
  update(actorId: ActorId, id: Id, changes: z.input<typeof articleChanges>): Promise<Article>;
  /** For good. Mail of it that has not left yet is dropped. */
  delete(actorId: ActorId, id: Id): Promise<void>;
  /** Mails what has been published since it was saved. A job does this each minute. */
  mailDue(): Promise<void>;
}

/** What one reader may know. Whatever else is asked for is left out, or not found. */
export interface SeenNews extends Pick<NewsService, 'get' | 'getByIds'> {
  list(query?: z.input<typeof articleQuery>): Promise<Page<Article>>;
  /** The first few that are current, for everyone and for the reader's own teams. */
  headlines(limit: number): Promise<readonly Article[]>;
}

export type GuardedNews = Guarded<NewsService, SeenNews>;
