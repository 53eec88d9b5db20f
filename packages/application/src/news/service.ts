import { expectVersion } from '@guildhall/domain/kernel';
import { type Article, awaitsMailing, create, edit, phaseOf } from '@guildhall/domain/news';
import type { AuditService } from '../contracts/audit.ts';
import { bodiesWanted } from '../contracts/mail.ts';
import { articleChanges, articleQuery, type NewsService, newArticle } from '../contracts/news.ts';
import type { NotificationsService } from '../contracts/notifications.ts';
import type { PeopleService } from '../contracts/people.ts';
import { systemTeamIds, type TeamsService } from '../contracts/teams.ts';
import { type ActorId, audited, heedEndings, type Kernel, parse } from '../kernel/index.ts';
import { newsEndings } from './endings.ts';
import type { NewsPorts } from './ports.ts';

interface Dependencies extends Kernel, NewsPorts {
  readonly audit: AuditService;
  readonly notifications: NotificationsService;
  readonly people: PeopleService;
  readonly teams: TeamsService;
}

const maker = 'news';

export function createNewsService(dependencies: Dependencies): NewsService {
  const { articles, audit, notifications, people, teams, clock, events, jobs, newId, unitOfWork } = dependencies;
  const records = audited(articles, dependencies);
  const phased = (article: Article) => ({ ...article, phase: phaseOf(article, clock.now()) });

  async function mailIfDue(actorId: ActorId, article: Article): Promise<Article> {
    const { id, teamId, title } = article;
    const [team] = awaitsMailing(article, clock.now()) ? await teams.getByIds([teamId ?? systemTeamIds.everyone]) : [];
    if (!team) return article;
    const mailed = await articles.update({ ...article, mailedAt: clock.now() });
    const reached = await notifications.broadcast({
      recipientIds: await people.available(await teams.memberIds(team.id)),
      kind: 'news',
      message: () => ({ key: 'mail.verbatim', params: { text: title } }),
      path: `/news/${id}`,
      body: { maker, reference: id },
    });
    const queued = reached.filter(({ messageId }) => messageId !== null).length;
    const facts = { queued: String(queued), skipped: String(reached.length - queued) };
    await audit.record({ actorId, action: 'article.mailed', subjectId: id, facts });
    return mailed;
  }

  // Of two runs at once, one loses the race to mark an article, starts again and finds nothing to do.
  const mailDue = (): Promise<void> =>
    unitOfWork(async () => {
      for (const article of await articles.unmailed(clock.now())) await mailIfDue(null, article);
    });

  heedEndings(events, newsEndings, undefined);
  jobs.every('news-due', 1, mailDue);
  events.subscribe(bodiesWanted, async (wanted) => {
    const article = wanted.maker === maker && (await articles.find(wanted.reference));
    if (article) for (const personId of wanted.personIds) wanted.give(personId, { markdown: article.body });
  });

  return {
    mailDue,
    get: async (id) => phased(await articles.get(id)),
    getByIds: async (ids) => (await articles.getByIds(ids)).map(phased),

    async list(query = {}, readership = {}) {
      const { total, rows } = await articles.list({ ...parse(articleQuery, query), ...readership, now: clock.now() });
      return { total, rows: rows.map(phased) };
    },

    create: (actorId, input) =>
      unitOfWork(async () => {
        const article = create({ ...parse(newArticle, input), id: newId(), authorId: actorId }, clock.now());
        if (article.teamId) await teams.expectExisting([article.teamId], 'teamId');
        return phased(await mailIfDue(actorId, await records.insert(article, { actorId, action: 'article.created' })));
      }),

    update: (actorId, id, input) =>
      unitOfWork(async () => {
        const { version, ...changes } = parse(articleChanges, input);
        const before = await articles.get(id);
        expectVersion(before, version);
        const after = await records.update(before, edit(before, changes), { actorId, action: 'article.updated' });
        return phased(await mailIfDue(actorId, after));
      }),

    delete: (actorId, id) =>
      unitOfWork(async () => void (await records.purge(id, { actorId, action: 'article.deleted' }))),

    async exportPersonalData(personId) {
      const secretIds = await teams.secretsFrom(personId);
      return {
        written: (await articles.ofAuthor(personId)).filter(({ teamId }) => !secretIds.some((id) => id === teamId)),
      };
    },
    erasePersonalData: async ({ terms }) => void (await articles.mask(terms)),
  };
}
