import { expectVersion, type Id, NotFound } from '@guildhall/domain/kernel';
import { blankPage, edit, mayBePublic } from '@guildhall/domain/teampages';
import type { AuditService } from '../contracts/audit.ts';
import { isMember, type PeopleService } from '../contracts/people.ts';
import { type TeamPagesService, teamPageChanges } from '../contracts/teampages.ts';
import { type TeamsService, teamHidden } from '../contracts/teams.ts';
import { type ActorId, byText, heedEndings, type Kernel, parse } from '../kernel/index.ts';
import { teampagesEndings } from './endings.ts';
import type { TeamPagesPorts } from './ports.ts';

interface Dependencies extends Kernel, TeamPagesPorts {
  readonly audit: AuditService;
  readonly people: PeopleService;
  readonly teams: TeamsService;
}

const byName = byText<{ readonly name: string }>(({ name }) => name, 'en');

export function createTeamPagesService({
  pages,
  audit,
  people,
  teams,
  events,
  unitOfWork,
}: Dependencies): TeamPagesService {
  async function readPublic(teamId: Id) {
    const page = await pages.find(teamId);
    const [team] = page?.isPublic ? await teams.getByIds([teamId]) : [];
    if (!page || !team || !mayBePublic(team)) throw new NotFound('team', teamId);
    const coordinators = (await people.getByIds(await teams.coordinatorIds(team.id))).filter(isMember).sort(byName);
    return { team, page, coordinators };
  }

  const update = (actorId: ActorId, teamId: Id, input: unknown): ReturnType<TeamPagesService['update']> =>
    unitOfWork(async () => {
      const { version, ...changes } = parse(teamPageChanges, input);
      const team = await teams.get(teamId);
      const before = (await pages.find(team.id)) ?? blankPage(team.id);
      expectVersion(before, version);
      const edited = edit(before, changes, team);
      const after = await (before.version === 0 ? pages.insert({ ...edited, version: 1 }) : pages.update(edited));
      await audit.record({ actorId, action: 'teamPage.updated', subjectId: team.id, before, after });
      return after;
    });

  heedEndings(events, teampagesEndings, undefined);
  // Showing the team to members again must not show it to the world.
  events.subscribe(teamHidden, async ({ actorId, teamId }) => {
    if ((await pages.find(teamId))?.isPublic) await update(actorId, teamId, { isPublic: false });
  });

  return {
    update,

    async get(teamId) {
      const { id } = await teams.get(teamId);
      return (await pages.find(id)) ?? blankPage(id);
    },

    publicTeams: async () =>
      (await teams.getByIds(await pages.publicTeamIds()))
        .filter(mayBePublic)
        .map(({ id, name }) => ({ id, name }))
        .sort(byName),

    async getPublic(teamId) {
      const { team, page, coordinators } = await readPublic(teamId);
      return {
        id: team.id,
        name: team.name,
        body: page.body,
        buttons: page.buttons,
        coordinators: coordinators.map(({ name, pictureId }) => ({ name, pictureId })),
      };
    },

    async publicPicture(teamId, pictureId) {
      const owner = (await readPublic(teamId)).coordinators.find((each) => each.pictureId === pictureId);
      if (!owner) throw new NotFound('picture', pictureId);
      return people.getPicture(owner.id);
    },

    exportPersonalData: async () => ({}),
    erasePersonalData: async ({ terms }) => void (await pages.mask(terms)),
  };
}
