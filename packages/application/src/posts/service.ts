import { expectVersion, type Id, RuleViolation } from '@guildhall/domain/kernel';
import { appoint, create, edit, type Post, release, vacanciesOf } from '@guildhall/domain/posts';
import type { AuditService } from '../contracts/audit.ts';
import type { NotificationsService } from '../contracts/notifications.ts';
import type { PeopleService } from '../contracts/people.ts';
import { appointment, newPost, type PostsService, postChanges, postQuery } from '../contracts/posts.ts';
import { coordinationEnded, systemTeamIds, type TeamsService } from '../contracts/teams.ts';
import { type ActorId, audited, heedEndings, type Kernel, parse } from '../kernel/index.ts';
import { postsEndings } from './endings.ts';
import type { PostsPorts } from './ports.ts';

interface Dependencies extends Kernel, PostsPorts {
  readonly audit: AuditService;
  readonly notifications: NotificationsService;
  readonly people: PeopleService;
  readonly teams: TeamsService;
}

const keptTeamIds: readonly Id[] = Object.values(systemTeamIds);

const described = (post: Post) => ({ ...post, vacancies: vacanciesOf(post) });

function placed(post: Post): Post {
  if (post.coordinates && keptTeamIds.includes(post.teamId))
    throw new RuleViolation('team.keptBySite', { field: 'coordinates' });
  return post;
}

export function createPostsService(dependencies: Dependencies): PostsService {
  const { positions, audit, notifications, people, teams, events, jobs, newId, unitOfWork } = dependencies;
  const records = audited(positions, dependencies);

  async function setRole(
    actorId: ActorId,
    teamId: Id,
    personIds: readonly Id[],
    role: 'coordinator' | 'member',
  ): Promise<void> {
    for (const personId of personIds) {
      if ((await teams.getMember(teamId, personId)).role !== role)
        await teams.changeMember(actorId, teamId, personId, { role });
    }
  }

  async function vacate(actorId: ActorId, post: Post, personId: Id): Promise<Post> {
    const saved = await positions.update(release(post, personId));
    await audit.record({ actorId, action: 'teamPost.released', subjectId: post.id, facts: { personId } });
    return saved;
  }

  async function free({ actorId, personId, teamId }: { actorId: ActorId; personId: Id; teamId?: Id }): Promise<void> {
    for (const post of await positions.ofHolder(personId)) {
      if (post.teamId === (teamId ?? post.teamId)) await vacate(actorId, post, personId);
    }
  }

  const releaseLapsed = (): Promise<void> =>
    unitOfWork(async () => {
      for (const { id, teamId, holderIds } of await positions.ofTeams(keptTeamIds)) {
        const memberIds = new Set(await teams.memberIds(teamId));
        for (const personId of holderIds)
          if (!memberIds.has(personId)) await vacate(null, await positions.get(id), personId);
      }
    });

  heedEndings(events, postsEndings, { free, releaseLapsed });
  jobs.every('posts-lapsed', 60, releaseLapsed);
  events.subscribe(coordinationEnded, async ({ actorId, personId, teamId }) => {
    const post = (await positions.ofHolder(personId)).find((each) => each.teamId === teamId && each.coordinates);
    // It is also published for a department's coordinators when a sub-team leaves, and they may hold its post.
    if (post && (await teams.getMember(teamId, personId)).role !== 'coordinator') await vacate(actorId, post, personId);
  });

  return {
    releaseLapsed,
    get: async (id) => described(await positions.get(id)),
    getByIds: async (ids) => (await positions.getByIds(ids)).map(described),

    async list(input = {}, except = []) {
      const query = parse(postQuery, input);
      const live = await (query.teamId ? teams.getByIds([query.teamId]) : teams.all(query.language));
      const { total, rows } = await positions.list({
        ...query,
        teamIds: live.flatMap(({ id }) => (except.includes(id) ? [] : id)),
      });
      return { total, rows: rows.map(described) };
    },

    create: (actorId, teamId, input) =>
      unitOfWork(async () => {
        const post = create({ ...parse(newPost, input), id: newId(), teamId: (await teams.get(teamId)).id });
        return described(await records.insert(placed(post), { actorId, action: 'teamPost.created' }));
      }),

    update: (actorId, id, input) =>
      unitOfWork(async () => {
        const { version, ...changes } = parse(postChanges, input);
        const before = await positions.lock(id);
        expectVersion(before, version);
        const post = await records.update(before, placed(edit(before, changes)), {
          actorId,
          action: 'teamPost.updated',
        });
        if (post.coordinates !== before.coordinates) {
          await setRole(actorId, post.teamId, post.holderIds, post.coordinates ? 'coordinator' : 'member');
        }
        return described(post);
      }),

    delete: (actorId, id) =>
      unitOfWork(async () => {
        const { teamId, holderIds, coordinates } = await records.purge(id, { actorId, action: 'teamPost.deleted' });
        if (coordinates) await setRole(actorId, teamId, holderIds, 'member');
      }),

    appoint: (actorId, id, input) =>
      unitOfWork(async () => {
        const { personId } = parse(appointment, input);
        const post = await positions.update(appoint(await positions.lock(id), personId));
        const { teamId, title, coordinates } = post;
        await people.expectAvailable([personId], 'personId');
        if (!(await teams.memberIds(teamId)).includes(personId)) {
          if (keptTeamIds.includes(teamId)) throw new RuleViolation('teamPost.notInKeptTeam', { field: 'personId' });
          await teams.addMember(actorId, teamId, { personId });
        }
        if (coordinates) await setRole(actorId, teamId, [personId], 'coordinator');
        await audit.record({ actorId, action: 'teamPost.appointed', subjectId: id, facts: { personId } });
        const message = { key: 'teamPost.appointedNews', params: { title } };
        await notifications.notify({
          actorId,
          recipientIds: [personId],
          kind: 'membership',
          message,
          path: `/posts/${id}`,
        });
        return described(post);
      }),

    release: (actorId, id, personId) =>
      unitOfWork(async () => {
        const post = await vacate(actorId, await positions.lock(id), personId);
        if (post.coordinates) await setRole(actorId, post.teamId, [personId], 'member');
        return described(post);
      }),

    exportPersonalData: async (personId) => ({
      posts: (await positions.ofHolder(personId)).map(({ teamId, title }) => ({ teamId, title })),
    }),
    erasePersonalData: async ({ terms }) => void (await positions.mask(terms)),
  };
}
