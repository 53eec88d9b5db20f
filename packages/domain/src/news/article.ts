import { type Id, type Instant, patch, RuleViolation, type Versioned } from '../kernel/index.ts';

export const articlePhases = ['current', 'scheduled', 'expired'] as const;

export interface ArticleFields {
  readonly title: string;
  /** Markdown. */
  readonly body: string;
  readonly pinned: boolean;
  readonly publishAt: Instant;
  readonly expireAt: Instant | null;
  readonly byMail: boolean;
}

export interface Article extends ArticleFields, Versioned {
  readonly id: Id;
  /** Null is for everyone. */
  readonly teamId: Id | null;
  readonly authorId: Id | null;
  readonly mailedAt: Instant | null;
}

export function phaseOf(
  { publishAt, expireAt }: Pick<Article, 'publishAt' | 'expireAt'>,
  now: Instant,
): (typeof articlePhases)[number] {
  if (publishAt > now) return 'scheduled';
  return expireAt !== null && expireAt <= now ? 'expired' : 'current';
}

export function edit(article: Article, changes: Partial<ArticleFields>): Article {
  const edited = patch(article, changes);
  if (edited.expireAt !== null && edited.expireAt <= edited.publishAt) {
    throw new RuleViolation('article.expiresFirst', { field: 'expireAt' });
  }
  return edited;
}

export function create(
  fields: Pick<Article, 'id' | 'authorId' | 'title' | 'body'> & Partial<Article>,
  now: Instant,
): Article {
  const { teamId = null, pinned = false, publishAt = now, expireAt = null, byMail = false } = fields;
  return edit({ ...fields, teamId, pinned, publishAt, expireAt, byMail, mailedAt: null, version: 1 }, {});
}

/** It is mailed once, however often it is edited. */
export const awaitsMailing = (article: Article, now: Instant): boolean =>
  article.byMail && article.mailedAt === null && phaseOf(article, now) === 'current';
