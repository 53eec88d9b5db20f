import { edit, isListed, isNameLocked, register } from '@guildhall/domain/camps';
import { expectVersion, RuleViolation } from '@guildhall/domain/kernel';
import { type CampsService, campChanges, campQuery, newCamp, newName } from '../contracts/camps.ts';
import { audited, byCode, byText, pageFrom, parse } from '../kernel/index.ts';
import type { Announcer } from './announcer.ts';
import type { Dependencies } from './dependencies.ts';
import { activeLeadIds, campsLedBy, namesOf, settingsOf } from './lookups.ts';

type UseCases = Pick<CampsService, 'get' | 'all' | 'list' | 'register' | 'update' | 'rename' | 'delete'>;

/** The camps themselves, as their leads and the organisers know them. */
export function recordUseCases(dependencies: Dependencies, announce: Announcer): UseCases {
  const { camps, seasons, people, audit, clock, newId, unitOfWork } = dependencies;
  const records = audited(camps, dependencies);

  return {
    get: (id) => camps.get(id),
    all: () => camps.all(),

    async list(input, ledBy) {
      const { leadId, leaderless, ...query } = parse(campQuery, input ?? {});
      const led = (await campsLedBy(dependencies, ledBy)).filter(({ leadIds }) => !leadId || leadIds.includes(leadId));
      const active = leaderless === undefined ? undefined : new Set(await activeLeadIds(dependencies, led));
      const found = led.filter(({ leadIds }) => !active || leadIds.some((id) => active.has(id)) !== leaderless);
      return pageFrom(found, query, {
        text: namesOf,
        sorts: { name: byText(({ name }) => name, query.language), createdAt: byCode(({ createdAt }) => createdAt) },
      });
    },

    register: (actorId, leadId, input) =>
      unitOfWork(async () => {
        const fields = parse(newCamp, input);
        await people.expectAvailable([leadId], 'leadId');
        return records.insert(register(newId(), leadId, fields, clock.now()), {
          actorId,
          action: 'camp.registered',
          effect: 'created',
          facts: { personId: leadId },
        });
      }),

    update: (actorId, id, input) =>
      unitOfWork(async () => {
        const { version, ...changes } = parse(campChanges, input);
        const before = await camps.lock(id);
        expectVersion(before, version);
        const edited = edit(before, changes);
        const { nameLockOn, today } = await settingsOf(dependencies);
        if (edited.name !== before.name && isNameLocked(nameLockOn, today, await seasons.ofCamps([id]))) {
          throw new RuleViolation('camp.nameLocked', { field: 'name' });
        }
        return records.update(before, edited, { actorId, action: 'camp.updated' });
      }),

    rename: (actorId, id, input) =>
      unitOfWork(async () => {
        const before = await camps.lock(id);
        return records.update(before, edit(before, parse(newName, input)), { actorId, action: 'camp.updated' });
      }),

    delete: (actorId, id) =>
      unitOfWork(async () => {
        const camp = await camps.lock(id);
        const [own, { thisYear, publicYear }] = [await seasons.ofCamps([id]), await settingsOf(dependencies)];
        const firstYear = Math.min(thisYear, publicYear ?? thisYear);
        if (own.some((season) => isListed(season, firstYear))) throw new RuleViolation('camp.stillListed');
        for (const season of own) await seasons.purge(season.id);
        await camps.purge(id);
        await audit.record({ actorId, action: 'camp.deleted', subjectId: id, before: { name: camp.name } });
        await announce.deleted(camp, own);
      }),
  };
}
