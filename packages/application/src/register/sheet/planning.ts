import type { Id, Issue } from '@guildhall/domain/kernel';
import { z } from 'zod';
import { addressesOf, enrolment, hasAddress, type Person, personChanges } from '../../contracts/people.ts';
import { entryChanges, newNote } from '../../contracts/register.ts';
import { byId } from '../../kernel/index.ts';
import {
  check,
  outcomeOf,
  type Plan,
  type Planning,
  type Row,
  refuse,
  type Step,
  stepOf,
  type Values,
  withoutRepeats,
} from '../../kernel/sheets/index.ts';
import { valuesSchema } from '../values.ts';
import { planFields } from './fields.ts';
import type { Basis, Services } from './given.ts';
import { emailOf, type Match, matchRows, numberKey } from './matching.ts';
import { saveSteps } from './saving.ts';
import { planTeams } from './teams.ts';

/** An import never gives an address to someone who exists, since whoever sets one can reset the password through it. */
function addressOf({ row, person, shares }: Match): { values: Values; notes: Issue[] } {
  const notSet = [{ field: 'email', code: 'note.addressNotSet', params: { value: emailOf(row) } }];
  if (!emailOf(row)) return { values: {}, notes: [] };
  if (person && hasAddress(person))
    return { values: {}, notes: addressesOf(person).includes(emailOf(row)) ? [] : notSet };
  if (shares)
    return {
      values: { householdEmail: emailOf(row) },
      notes: person ? [] : [{ field: 'email', code: 'note.household', params: { value: emailOf(row) } }],
    };
  if (!person) return { values: { email: row.values.email }, notes: [] };
  return { values: {}, notes: person.householdEmail === emailOf(row) ? [] : notSet };
}

function refusalOf({ values }: Row, person: Person | undefined, fields: ReadonlySet<string>): Issue[] {
  if (person?.deletedAt) return [{ field: 'memberNumber', code: 'row.numberOfDeleted' }];
  if (values.email !== undefined || values.memberNumber !== undefined) return [];
  return [{ field: 'email', code: fields.has('memberNumber') ? 'row.needsNumber' : 'validation.required' }];
}

/** The row of a record that has since been merged into another changes nothing. */
function mergedAway(row: Row, { id }: Person): Step {
  const notes = [...row.notes, { field: 'memberNumber', code: 'note.merged' }];
  return { row: { ...row, notes }, label: '', id, changes: {}, issues: [] };
}

export async function planRows(
  services: Services,
  { assemble, rightsOf }: Basis,
  rows: readonly Row[],
  planning: Planning,
): Promise<Plan> {
  const [{ people, register, teams }, { fields, inTurns }, rights] = [services, planning, rightsOf(planning.reader)];
  const entries = byId(await register.all());
  const matches = await matchRows(people, rows, entries, {
    inTurns,
    nameOf: (row) => assemble(row, fields, undefined).values.name,
  });
  const knownIds = matches.flatMap(({ person }) => person?.id ?? []);
  const noted = new Set(
    fields.has('notes') ? (await register.notesAbout(knownIds)).map(({ personId, text }) => personId + text) : [],
  );
  const available = new Set<Id>(fields.has('teams') ? await people.available(knownIds) : []);
  const [outOfReach, teamPlan, fieldPlan] = [
    await planning.protectedIds(),
    await planTeams(teams, planning, rights),
    await planFields(register, planning, rights),
  ];
  const further = {
    ...entryChanges.shape,
    ...valuesSchema(fieldPlan.used).shape,
    notes: newNote.shape.text.optional(),
    teams: z.unknown().optional(),
  };
  const [forNew, forChanges] = [
    enrolment.extend(further),
    z.strictObject({ ...enrolment.shape, ...personChanges.shape, ...further }),
  ];

  const steps = await inTurns(matches, (match): Step => {
    const { person } = match;
    if (person?.mergedIntoId) return mergedAway(match.row, person);
    const read = assemble(match.row, fields, person?.name);
    const {
      email: _,
      tags = [],
      teams: names = [],
      notes,
      ...values
    } = read.values as Values & { tags?: string[]; teams?: string[] };
    const entry = entries.get(person?.id ?? null);
    const [address, { joined, notes: teamNotes }] = [addressOf(match), teamPlan.place(names, person?.id)];
    const isHeldBack = joined.length > 0 && person && !available.has(person.id);
    const wanted = {
      ...values,
      ...address.values,
      ...(entry?.memberNumber && { memberNumber: entry.memberNumber }),
      tags:
        tags.length > 0 ? [...new Set([...(entry?.tags ?? []), ...tags.map((tag) => tag.toLowerCase())])] : undefined,
      teams: joined.length > 0 && !isHeldBack ? joined : undefined,
      notes: noted.has(`${person?.id}${notes}`) ? undefined : notes,
    };
    const remarks = [
      ...address.notes,
      ...teamNotes,
      ...(isHeldBack ? [{ field: 'teams', code: 'person.notAvailable' }] : []),
    ];
    const row = remarks.length > 0 ? { ...read, notes: [...read.notes, ...remarks] } : read;
    const label = typeof values.name === 'string' ? values.name : (person?.name ?? read.values.email);
    const step = refuse(
      check(stepOf(row, label, wanted, person && { ...entry, ...entry?.values, ...person }), forNew, forChanges),
      ...refusalOf(read, person, fields),
    );
    const isBarred = person && outOfReach.has(person.id) && outcomeOf(step) === 'updated';
    return isBarred ? refuse(step, { field: '', code: 'row.protected' }) : step;
  });

  const keys = new Map(
    matches.map(({ row, person, shares }) => [row.number, person?.id ?? (shares ? '' : emailOf(row))]),
  );
  const numbered = await withoutRepeats(steps, 'memberNumber', inTurns, (row) => numberKey(row.values.memberNumber));
  const all = await withoutRepeats(numbered, 'email', inTurns, (row) => keys.get(row.number));
  return {
    steps: all,
    problems: fieldPlan.problems,
    missing: [...teamPlan.missing.values()],
    apply: (actorId, advance) => saveSteps(services, { steps: all, teamPlan, fieldPlan }, actorId, advance),
  };
}
