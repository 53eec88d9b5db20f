import { create, type Entry, edit, placesTaken } from '@guildhall/domain/calendar';
import { expectVersion, RuleViolation } from '@guildhall/domain/kernel';
import { type CalendarService, entryChanges, newEntry } from '../contracts/calendar.ts';
import { audited, localDateOf, parse } from '../kernel/index.ts';
import { promote } from './answers.ts';
import type { Dependencies } from './dependencies.ts';
import { fillIn, replan, todayFor } from './series.ts';
import { tellInterested } from './telling.ts';

type UseCases = Pick<CalendarService, 'create' | 'update' | 'delete' | 'extendSeries'>;

export function entryUseCases(dependencies: Dependencies): UseCases {
  const { entries, occurrences, answers, organisation, teams, clock, newId, unitOfWork } = dependencies;
  const records = audited(entries, dependencies);

  const comingOf = async ({ id }: Entry) =>
    (await occurrences.ofEntry(id)).filter(({ endsAt }) => endsAt > clock.now());

  async function resize(entry: Entry): Promise<void> {
    const coming = await comingOf(entry);
    const all = await answers.interestedIn(coming.map(({ id }) => id));
    for (const occurrence of coming) {
      const own = all.filter(({ occurrenceId }) => occurrenceId === occurrence.id);
      const taken = placesTaken(own);
      if (entry.capacity !== null && taken > entry.capacity) {
        throw new RuleViolation('gathering.capacityBelowTaken', { field: 'capacity', params: { taken } });
      }
      await promote(dependencies, entry, occurrence, own);
    }
  }

  return {
    create: (actorId, input) =>
      unitOfWork(async () => {
        const fields = parse(newEntry, input);
        if (fields.teamId) await teams.expectExisting([fields.teamId], 'teamId');
        const timeZone = fields.timeZone ?? (await organisation.get()).timeZone;
        const draft = create({ ...fields, timeZone, id: newId() }, todayFor(dependencies, timeZone));
        const entry = await records.insert(draft, { actorId, action: 'gathering.created' });
        await fillIn(dependencies, entry, entry.startsOn);
        return entry;
      }),

    update: (actorId, id, input) =>
      unitOfWork(async () => {
        const { version, ...changes } = parse(entryChanges, input);
        const before = await entries.lock(id);
        expectVersion(before, version);
        const edited = edit(before, changes, todayFor(dependencies, before.timeZone));
        const entry = await records.update(before, edited, { actorId, action: 'gathering.updated' });
        const retimed = await replan(dependencies, before, entry);
        if (entry.capacity !== before.capacity) await resize(entry);
        const changed = entry.location === before.location ? retimed : await comingOf(entry);
        await tellInterested(
          dependencies,
          'gathering.notice.changed',
          entry,
          changed.filter(({ cancelled }) => !cancelled),
        );
        return entry;
      }),

    delete: (actorId, id) =>
      unitOfWork(async () => {
        const entry = await entries.lock(id);
        const coming = (await comingOf(entry)).filter(({ cancelled }) => !cancelled);
        await tellInterested(dependencies, 'gathering.notice.deleted', entry, coming, '/calendar');
        await records.purge(id, { actorId, action: 'gathering.deleted' });
      }),

    async extendSeries() {
      for (const { id } of await entries.runningOn(localDateOf(clock.now(), 'UTC'))) {
        await unitOfWork(async () => {
          const entry = await entries.lock(id);
          await fillIn(dependencies, entry, todayFor(dependencies, entry.timeZone));
        });
      }
    },
  };
}
