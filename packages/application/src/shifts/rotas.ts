import { expectVersion, type Id, patch, RuleViolation } from '@guildhall/domain/kernel';
import { hasEnded } from '@guildhall/domain/shifts';
import { eventQuery, newRota, type Rota, rotaChanges, rotaQuery, type ShiftsService } from '../contracts/shifts.ts';
import { allRows, audited, byText, pageFrom, parse } from '../kernel/index.ts';
import { windUpRotas } from './cancellation.ts';
import type { Dependencies } from './dependencies.ts';
import { releaseOutsiders } from './outsiders.ts';
import { expectQualifications } from './qualifications.ts';
import { fillFromWaitingList } from './waiting-list.ts';

type RotaUseCases = Pick<
  ShiftsService,
  'getRota' | 'getRotasByIds' | 'listRotas' | 'createRota' | 'updateRota' | 'deleteRota'
>;

export async function rotasOf({ rotas }: Dependencies, eventId: Id, except: readonly Id[] = []): Promise<Rota[]> {
  return (await rotas.ofEvent(eventId)).filter(({ teamId }) => !except.includes(teamId));
}

export async function rotaIdsOfTeam({ shiftEvents, rotas }: Dependencies, teamId: Id): Promise<Id[]> {
  const ids: Id[] = [];
  for (const event of await allRows((paging) => shiftEvents.list(parse(eventQuery, paging)))) {
    ids.push(...(await rotas.ofEvent(event.id)).flatMap((rota) => (rota.teamId === teamId ? rota.id : [])));
  }
  return ids;
}

/** A deleted team's rotas are closed, until it is restored or they are given to another. */
export async function expectOpenRota({ teams }: Dependencies, { teamId }: Pick<Rota, 'teamId'>): Promise<void> {
  if ((await teams.getByIds([teamId])).length === 0) throw new RuleViolation('rota.teamDeleted');
}

export function rotaUseCases(dependencies: Dependencies): RotaUseCases {
  const { shiftEvents, rotas, shifts, audit, teams, clock, newId, unitOfWork } = dependencies;
  const records = audited(rotas, dependencies);

  return {
    getRota: (id) => rotas.get(id),
    getRotasByIds: (ids) => rotas.getByIds(ids),

    async listRotas(eventId, input = {}, except = []) {
      const query = parse(rotaQuery, input);
      const text = ({ name }: Rota): string => name;
      const found = await rotasOf(dependencies, eventId, except);
      return pageFrom(found, query, { text, sorts: { name: byText(text, query.language) } });
    },

    createRota: (actorId, eventId, input) =>
      unitOfWork(async () => {
        const { description = null, admission = 'byApproval', ...fields } = parse(newRota, input);
        await shiftEvents.lock(eventId);
        await teams.expectExisting([fields.teamId], 'teamId');
        await expectQualifications(dependencies, fields.qualificationIds);
        return records.insert(
          { ...fields, description, admission, id: newId(), eventId, version: 1 },
          { actorId, action: 'rota.created' },
        );
      }),

    updateRota: (actorId, id, input) =>
      unitOfWork(async () => {
        const { version, ...changes } = parse(rotaChanges, input);
        const before = await rotas.get(id);
        expectVersion(before, version);
        const changed = patch(before, changes);
        await expectQualifications(dependencies, changes.qualificationIds);
        if (changed.teamId !== before.teamId) await teams.expectExisting([changed.teamId], 'teamId');
        const after = await records.update(before, changed, { actorId, action: 'rota.updated' });
        if (after.teamId !== before.teamId) await releaseOutsiders(dependencies, actorId, after.teamId, [id]);
        if (before.qualificationIds?.some((required) => !after.qualificationIds?.includes(required))) {
          for (const shift of await shifts.ofRotas([id]))
            if (!hasEnded(shift, clock.now())) await fillFromWaitingList(dependencies, shift.id);
        }
        return after;
      }),

    deleteRota: (actorId, id) =>
      unitOfWork(async () => {
        await windUpRotas(dependencies, actorId, [id]);
        await audit.record({ actorId, action: 'rota.deleted', subjectId: id, before: await rotas.purge(id) });
      }),
  };
}
