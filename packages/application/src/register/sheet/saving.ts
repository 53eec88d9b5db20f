import type { Id } from '@guildhall/domain/kernel';
import { particulars } from '@guildhall/domain/register';
import { personChanges } from '../../contracts/people.ts';
import type { ActorId } from '../../kernel/index.ts';
import { outcomeOf, type Step, type Values } from '../../kernel/sheets/index.ts';
import type { FieldPlan } from './fields.ts';
import type { Services } from './given.ts';
import type { TeamPlan } from './teams.ts';

const batchSize = 1000;
const profileFields: readonly string[] = Object.keys(personChanges.shape);

const only = (changes: Values, names: readonly string[]): Values =>
  Object.fromEntries(Object.entries(changes).filter(([name]) => names.includes(name)));
const filled = (id: Id, changes: Values): { id: Id; changes: never }[] =>
  Object.keys(changes).length > 0 ? [{ id, changes: changes as never }] : [];

/** Hands each part of the rows to the service that owns it. */
export async function saveSteps(
  { people, register }: Services,
  { steps, teamPlan, fieldPlan }: { steps: readonly Step[]; teamPlan: TeamPlan; fieldPlan: FieldPlan },
  actorId: ActorId,
  advance: (rows: number) => void,
): Promise<void> {
  const fieldIds = [...(await fieldPlan.apply(actorId))];
  function entryOf(changes: Values): Values {
    const values = fieldIds.flatMap(([key, id]) => (key in changes ? [[id, changes[key]]] : []));
    return {
      ...only(changes, [...particulars, 'tags']),
      ...(values.length > 0 && { values: Object.fromEntries(values) }),
    };
  }
  const changing = steps.filter((step) => outcomeOf(step) !== 'unchanged');
  const places: (readonly [string, Id])[] = [];
  for (let start = 0; start < changing.length; start += batchSize) {
    const batch = changing.slice(start, start + batchSize);
    const [fresh, known] = [
      batch.filter(({ id }) => !id),
      batch.flatMap(({ id, changes }) => (id ? { id, changes } : [])),
    ];
    const added = await people.enrol(
      actorId,
      fresh.map(({ changes }) => only(changes, [...profileFields, 'householdEmail']) as never),
    );
    const profiles = known.flatMap(({ id, changes }) => filled(id, only(changes, profileFields)));
    if (profiles.length > 0) await people.updateMany(actorId, profiles);
    for (const { id, changes } of known)
      if (changes.householdEmail) await people.setHousehold(actorId, id, String(changes.householdEmail));

    const saved = [...added.map(({ id }, index) => ({ id, changes: fresh[index]?.changes ?? {} })), ...known];
    const entries = saved.flatMap(({ id, changes }) => filled(id, entryOf(changes)));
    const notes = saved.flatMap(({ id, changes }) =>
      changes.notes ? { personId: id, text: String(changes.notes) } : [],
    );
    if (entries.length > 0) await register.updateMany(actorId, entries);
    if (notes.length > 0) await register.addNotes(actorId, notes);
    for (const { id, changes } of saved) for (const name of (changes.teams ?? []) as string[]) places.push([name, id]);
    advance(batch.length);
  }
  await teamPlan.apply(actorId, places);
}
