import { type Id, type Instant, type Issue, RuleViolation } from '@guildhall/domain/kernel';
import { type Period, placesTaken, plan, replan, type ShiftFields } from '@guildhall/domain/shifts';
import { newRota, newShift, type Rota, type Shift, type ShiftEvent, shiftChanges } from '../../contracts/shifts.ts';
import {
  check,
  type Find,
  nameKey,
  type Row,
  refuse,
  type Step,
  stepOf,
  Unreadable,
} from '../../kernel/sheets/index.ts';
import { cellsOf, periodIn } from './periods.ts';

/** An event with what it has already. The shifts that rows have matched are taken out. */
export interface Known {
  readonly event: ShiftEvent;
  readonly rotas: ReadonlyMap<string, Rota>;
  /** By `likenessOf`. */
  readonly shifts: Map<string, Shift[]>;
  /** The teams of the rotas that earlier rows will make. */
  readonly newRotas: Map<string, Id>;
}

/** A row's step, with where its shift goes. */
export interface Placed extends Step {
  readonly input: Partial<ShiftFields>;
  readonly rota?: { readonly eventId: Id; readonly id: Id | undefined; readonly name: string; readonly teamId: Id };
}

export const likenessOf = (rota: unknown, title: unknown, day: unknown, time: unknown): string =>
  JSON.stringify([nameKey(String(rota)), nameKey(String(title)), day, time]);

const required = (field: string): Issue => ({ field, code: 'validation.required' });

/** The fields of a shift's own rules, as the columns that they are in. */
const columnOf: Readonly<Record<string, string>> = { endsAt: 'endTime', startsAt: 'startTime' };

function obeying(step: Step, transition: () => unknown): Step {
  try {
    transition();
    return step;
  } catch (error) {
    if (!(error instanceof RuleViolation)) throw error;
    return refuse(step, {
      field: columnOf[error.field ?? ''] ?? error.field ?? '',
      code: error.code,
      params: error.params,
    });
  }
}

function teamOf({ values }: Row, { rotas, newRotas }: Known, findTeam: Find): Id | Unreadable {
  const key = nameKey(String(values.rota));
  const currentId = rotas.get(key)?.teamId ?? newRotas.get(key);
  const teamId = findTeam({ text: values.teamId, currentId }) ?? currentId;
  const params = { value: String(values.rota) };
  if (teamId === undefined) return new Unreadable('cell.rotaNeedsTeam', params);
  if (teamId instanceof Unreadable) return teamId;
  if (currentId && teamId !== currentId) return new Unreadable('cell.rotaOfOtherTeam', params);
  if (!currentId) newRotas.set(key, teamId);
  return teamId;
}

export function place(row: Row, known: Known | Unreadable, findTeam: Find, now: Instant): Placed {
  const { rota: name, title = name, day, startTime, endTime, endDay, notes, minimum, maximum } = row.values;
  const label = [title, day, startTime].filter(Boolean).join(' ');
  const blank = ['rota', 'day', 'startTime', 'endTime'].filter((field) => !(field in row.values));
  if (known instanceof Unreadable || blank.length > 0)
    return {
      ...refuse(
        stepOf(row, label, known instanceof Unreadable ? { eventId: known } : {}, undefined),
        ...blank.map(required),
      ),
      input: {},
    };

  const { id: eventId, timeZone } = known.event;
  const stored = known.shifts.get(likenessOf(name, title, day, startTime))?.shift();
  const teamId = teamOf(row, known, findTeam);
  const own = { day, startTime, endTime, endDay, notes, minimum, maximum, teamId };
  const step = stepOf(
    row,
    label,
    stored ? own : { ...row.values, ...own },
    stored && { ...stored, ...cellsOf(stored, timeZone) },
  );
  if (teamId instanceof Unreadable) return { ...step, input: {} };
  const period = periodIn(row.values, timeZone) as Period;
  const rota = { eventId, teamId, name: String(name), id: known.rotas.get(nameKey(String(name)))?.id };

  if (stored) {
    const { changes } = step;
    const ends = 'endTime' in changes || 'endDay' in changes;
    const input = {
      notes: changes.notes,
      minimum: changes.minimum,
      maximum: changes.maximum,
      endsAt: ends ? period.endsAt : undefined,
    } as Partial<ShiftFields>;
    const checked = check(step, newShift, shiftChanges, input);
    const isChange = Object.keys(changes).length > 0 && checked.issues.length === 0;
    return {
      ...(isChange ? obeying(checked, () => replan(stored, input, placesTaken(stored), now)) : checked),
      input,
      rota,
    };
  }
  // One figure alone is both the fewest and the most.
  const input = {
    ...period,
    title,
    notes: notes ?? null,
    minimum: minimum ?? maximum ?? 1,
    maximum: maximum ?? minimum ?? 1,
  } as ShiftFields;
  const checked = newRota.shape.name.safeParse(name).success
    ? check(step, newShift, shiftChanges, input)
    : refuse(step, { field: 'rota', code: 'validation.format' });
  return {
    ...(checked.issues.length > 0 ? checked : obeying(checked, () => plan({ ...input, id: '', rotaId: '' }, now))),
    input,
    rota,
  };
}
