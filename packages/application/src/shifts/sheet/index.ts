import type { Id } from '@guildhall/domain/kernel';
import { newShift, type Shift, type ShiftEvent, type StaffingService } from '../../contracts/shifts.ts';
import type { TeamsService } from '../../contracts/teams.ts';
import { allRows, byId, type Clock } from '../../kernel/index.ts';
import {
  date,
  defineSheet,
  finder,
  line,
  nameKey,
  outcomeOf,
  type Plan,
  type Records,
  text,
  timeOfDay,
  Unreadable,
  wholeNumber,
} from '../../kernel/sheets/index.ts';
import { cellsOf } from './periods.ts';
import { type Known, likenessOf, type Placed, place } from './rows.ts';

interface Services {
  readonly shifts: StaffingService;
  readonly teams: TeamsService;
  readonly clock: Clock;
}

function saving(shifts: StaffingService, steps: readonly Placed[]): Plan['apply'] {
  return async (actorId, advance) => {
    const byRota = new Map<string, Placed[]>();
    for (const step of steps) {
      if (step.id && outcomeOf(step) === 'updated')
        await shifts.update(actorId, step.id, step.input).then(() => advance(1));
      const key = `${step.rota?.eventId} ${nameKey(step.rota?.name ?? '')}`;
      if (!step.id) byRota.set(key, byRota.get(key)?.concat(step) ?? [step]);
    }
    for (const added of byRota.values()) {
      const rota = added[0]?.rota;
      if (!rota) continue;
      const { id, eventId, name, teamId } = rota;
      const rotaId = id ?? (await shifts.createRota(actorId, eventId, { name, teamId })).id;
      await shifts.createMany(
        actorId,
        rotaId,
        added.map(({ input }) => input as never),
      );
      advance(added.length);
    }
  };
}

function shiftRecords({ shifts, teams, clock }: Services): Records<Shift> {
  const allEvents = (): Promise<ShiftEvent[]> => allRows((paging) => shifts.listEvents({ ...paging, order: 'asc' }));

  async function contentsOf(event: ShiftEvent, except: readonly Id[]): Promise<Known> {
    const rotas = await allRows((paging) => shifts.listRotas(event.id, paging, except));
    const alike = new Map<string, Shift[]>();
    for (const shift of await shifts.schedule(event.id, except)) {
      const { day, startTime } = cellsOf(shift, event.timeZone);
      const key = likenessOf(shift.rotaName, shift.title, day, startTime);
      alike.set(key, [...(alike.get(key) ?? []), shift]);
    }
    return {
      event,
      rotas: new Map(rotas.map((rota) => [nameKey(rota.name), rota])),
      shifts: alike,
      newRotas: new Map(),
    };
  }

  return {
    async list({ limit, offset }, { secretTeamIds }) {
      const rows: Shift[] = [];
      let total = 0;
      for (const { id } of await allEvents()) {
        const page = await shifts.list(id, { limit, offset: Math.max(0, offset - total) }, secretTeamIds);
        rows.push(...page.rows.slice(0, limit - rows.length));
        total += page.total;
      }
      return { total, rows };
    },

    async flatten(records) {
      const owners = byId(await teams.getByIds([...new Set(records.map(({ teamId }) => teamId))]));
      return records.map((shift) => {
        const { endDay, ...times } = cellsOf(shift, shift.timeZone);
        const isLong = Date.parse(shift.endsAt) - Date.parse(shift.startsAt) > 20 * 60 * 60_000;
        return {
          ...shift,
          ...times,
          endDay: isLong ? endDay : null,
          eventId: shift.eventName,
          rota: shift.rotaName,
          teamId: owners.get(shift.teamId)?.name,
        };
      });
    },

    async plan(rows, { secretTeamIds, inTurns }) {
      const [events, current] = [await allEvents(), await shifts.currentEvents()];
      const open = (await teams.all('en')).filter(({ id }) => !secretTeamIds.includes(id));
      const findTeam = finder(
        open.map(({ name, id }) => [name, id]),
        'cell.noSuchTeam',
      );
      // Last year's event may have the same name as this year's.
      const [findCurrent, findAny] = [current, events].map((some) =>
        finder(
          some.map(({ name, id }) => [name, id]),
          'cell.noSuchEvent',
        ),
      );
      const byName = new Map<unknown, Known | Unreadable>();
      const contents = new Map<Id, Known>();
      for (const name of new Set(rows.map(({ values }) => values.eventId))) {
        const mention = { text: name, currentId: null };
        const found = [findCurrent?.(mention), findAny?.(mention)];
        const id =
          found.find((each) => typeof each === 'string') ??
          found[1] ??
          (current.length === 1 ? current[0]?.id : undefined);
        const event = typeof id === 'string' ? byId(events).get(id) : undefined;
        if (event && !contents.has(event.id)) contents.set(event.id, await contentsOf(event, secretTeamIds));
        byName.set(
          name,
          contents.get(event?.id ?? '') ?? (id instanceof Unreadable ? id : new Unreadable('cell.whichEvent')),
        );
      }
      const steps = await inTurns(rows, (row) =>
        place(row, byName.get(row.values.eventId) as Known | Unreadable, findTeam, clock.now()),
      );
      return { steps, apply: saving(shifts, steps) };
    },
  };
}

export const shiftsSheet = defineSheet({
  kind: 'shifts',
  managers: ['ShiftsAdmin'],
  schema: newShift,
  columns: {
    eventId: line,
    rota: line,
    teamId: line,
    title: line,
    day: date,
    startTime: timeOfDay,
    endTime: timeOfDay,
    endDay: date,
    minimum: wholeNumber,
    maximum: wholeNumber,
    notes: text,
    startsAt: false,
    endsAt: false,
    qualificationIds: false,
  },
  keys: ['rota'],
  records: shiftRecords,
});
