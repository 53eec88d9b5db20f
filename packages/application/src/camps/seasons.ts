import { expectOpenYear, type Move, move, openYears, type Season } from '@guildhall/domain/camps';
import { expectVersion, type Id, patch, RuleViolation } from '@guildhall/domain/kernel';
import type { Occurrence } from '../contracts/audit.ts';
import { type CampsService, newSeason, rejection, seasonChanges, seasonQuery } from '../contracts/camps.ts';
import { type ActorId, audited, byCode, byId, byText, pageFrom, parse } from '../kernel/index.ts';
import type { Announcer } from './announcer.ts';
import type { Dependencies } from './dependencies.ts';
import { activeLeadIds, campsLedBy, namesOf, thisYear } from './lookups.ts';

type UseCases = Pick<
  CampsService,
  'listSeasons' | 'openYears' | `${'get' | 'applyFor' | 'update' | 'move' | 'reject'}Season`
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

  async function advance(actorId: ActorId, seasonId: Id, name: Move, reason: string | null = null): Promise<Season> {
    const camp = await camps.lock((await seasons.get(seasonId)).campId);
    const moved = move(await seasons.lock(seasonId), name, reason);
    if (name === 'resubmit') expectOpenYear(moved.year, await thisYear(dependencies));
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
    openYears: async () => openYears(await thisYear(dependencies)),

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
        expectOpenYear(year, await thisYear(dependencies));
        const camp = await camps.lock(id);
        const fields = { id: newId(), campId: id, year, size, needs, createdAt: clock.now() };
        const season = await records.insert(
          { ...fields, state: 'pending', reason: null, version: 1 },
          { actorId, action: 'camp.seasonRequested', ...inHistory(fields) },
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
