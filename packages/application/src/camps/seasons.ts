import { expectOpenYear, isApproved, type Move, move, renewsUnreviewed, type Season } from '@guildhall/domain/camps';
import { expectVersion, type Id, patch, RuleViolation } from '@guildhall/domain/kernel';
import type { Occurrence } from '../contracts/audit.ts';
import { type CampsService, newSeason, rejection, seasonChanges, seasonQuery } from '../contracts/camps.ts';
import { type ActorId, audited, byCode, byId, byText, pageFrom, parse } from '../kernel/index.ts';
import type { Announcer } from './announcer.ts';
import type { Dependencies } from './dependencies.ts';
import { activeLeadIds, campsLedBy, namesOf, settingsOf, yearsOpenBy } from './lookups.ts';

type UseCases = Pick<
  CampsService,
  'listSeasons' | 'participants' | 'openYears' | `${'get' | 'applyFor' | 'update' | 'move' | 'reject'}Season`
>;

const actions: Readonly<Record<Move, Occurrence['action']>> = {
  approve: 'camp.seasonApproved',
  reject: 'camp.seasonRejected',
  fill: 'camp.seasonFilled',
  reopen: 'camp.seasonReopened',
  withdraw: 'camp.seasonWithdrawn',
  resubmit: 'camp.seasonResubmitted',
};

/** A season's history is part of its camp's. */
const inHistory = ({ campId, year }: Pick<Season, 'campId' | 'year'>) => ({
  subjectId: campId,
  facts: { year: String(year) },
});

export function seasonUseCases(dependencies: Dependencies, announce: Announcer): UseCases {
  const { camps, seasons, audit, clock, newId, unitOfWork } = dependencies;
  const records = audited(seasons, dependencies);

  async function expectOpen(year: number): Promise<void> {
    const settings = await settingsOf(dependencies);
    expectOpenYear(year, settings.thisYear, yearsOpenBy(settings));
  }

  async function advance(actorId: ActorId, seasonId: Id, name: Move, reason: string | null = null): Promise<Season> {
    const camp = await camps.lock((await seasons.get(seasonId)).campId);
    const moved = move(await seasons.lock(seasonId), name, reason);
    if (name === 'resubmit') await expectOpen(moved.year);
    if (name === 'approve' && (await activeLeadIds(dependencies, [camp])).length === 0) {
      throw new RuleViolation('camp.noActiveLead');
    }
    const season = await seasons.update(moved);
    await audit.record({ actorId, action: actions[name], ...inHistory(season), reason });
    await announce.seasonMoved(actorId, camp, season);
    return season;
  }

  return {
    getSeason: (seasonId) => seasons.get(seasonId),
    openYears: async () => yearsOpenBy(await settingsOf(dependencies)),

    async participants(year) {
      const owners = byId(await camps.all());
      return (await seasons.all()).flatMap((season) => {
        const camp = season.year === year && isApproved(season) && owners.get(season.campId);
        return camp ? { seasonId: season.id, campId: camp.id, name: camp.name, leadIds: camp.leadIds } : [];
      });
    },

    async listSeasons(input, ledBy) {
      const { campId, ...query } = parse(seasonQuery, input ?? {});
      const led = (await campsLedBy(dependencies, ledBy)).filter(({ id }) => !campId || id === campId);
      const owners = byId(led);
      const found = (await seasons.ofCamps(led.map(({ id }) => id))).flatMap((season) => {
        const camp = owners.get(season.campId);
        return camp ? { ...season, camp } : [];
      });
      const { total, rows } = pageFrom(found, query, {
        filters: { year: (season, year) => season.year === year, state: (season, state) => season.state === state },
        text: ({ camp }) => namesOf(camp),
        sorts: {
          createdAt: byCode(({ createdAt }) => createdAt),
          year: (a, b) => a.year - b.year,
          campName: byText(({ camp }) => camp.name, query.language),
        },
      });
      return { total, rows: rows.map(({ camp, ...season }) => ({ ...season, campName: camp.name })) };
    },

    applyForSeason: (actorId, id, input) =>
      unitOfWork(async () => {
        const { year, size = null, needs = null } = parse(newSeason, input);
        await expectOpen(year);
        const camp = await camps.lock(id);
        const fields = { id: newId(), campId: id, year, size, needs, createdAt: clock.now() };
        const renews =
          renewsUnreviewed(await seasons.ofCamps([id]), year) && (await activeLeadIds(dependencies, [camp])).length > 0;
        const season = await records.insert(
          { ...fields, state: renews ? 'active' : 'pending', reason: null, version: 1 },
          { actorId, action: renews ? 'camp.seasonRenewed' : 'camp.seasonRequested', ...inHistory(fields) },
        );
        await announce.seasonMoved(actorId, camp, season);
        return season;
      }),

    updateSeason: (actorId, seasonId, input) =>
      unitOfWork(async () => {
        const { version, ...changes } = parse(seasonChanges, input);
        const before = await seasons.lock(seasonId);
        expectVersion(before, version);
        return records.update(before, patch(before, changes), {
          actorId,
          action: 'camp.seasonUpdated',
          ...inHistory(before),
        });
      }),

    moveSeason: (actorId, seasonId, name) => unitOfWork(() => advance(actorId, seasonId, name)),

    rejectSeason: (actorId, seasonId, input) =>
      unitOfWork(async () => advance(actorId, seasonId, 'reject', parse(rejection, input).reason)),
  };
}
