import type { AuditService } from '@guildhall/application/contracts/audit';
import type { Article, GuardedNews } from '@guildhall/application/contracts/news';
import type { PeopleService } from '@guildhall/application/contracts/people';
import type { GuardedTeams } from '@guildhall/application/contracts/teams';
import { newsPolicy } from '@guildhall/application/news';
import type { Actor, Id } from '@guildhall/domain/kernel';
import { type Access, allow, allowTeam, guard, when } from '../kernel/index.ts';

export interface Services {
  readonly audit: AuditService;
  readonly news: GuardedNews;
  readonly people: PeopleService;
  readonly teams: GuardedTeams;
}

export interface NewsAccess extends Record<'see' | 'edit', Access<Article>> {
  readonly write: Access<void>;
  allowWriting(actor: Actor, teamId: Id | null | undefined): void;
}

export function newsAccess({ news }: Services): NewsAccess {
  const see = guard((actor, { id }) => news.seenBy(actor).get(id));
  return {
    see,
    edit: see.and((actor, { teamId }) => newsPolicy.edit(actor, teamId)),
    write: when(newsPolicy.editAny),
    allowWriting(actor, teamId) {
      allowTeam(actor, teamId);
      allow(newsPolicy.edit(actor, teamId ?? null));
    },
  };
}
