import { expectVersion, InvalidInput, NotFound, patch } from '@guildhall/domain/kernel';
import { blankEntry, type Entry, type Field, particulars } from '@guildhall/domain/register';
import type { z } from 'zod';
import { entryChanges, notesOn, type RegisterService } from '../contracts/register.ts';
import { type ActorId, byId, type Occurrence, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { valuesSchema } from './values.ts';

function edited(before: Entry, input: unknown, fields: readonly Field[], schema: z.ZodObject): Entry {
  const { version, values: given = {}, ...changes } = parse(entryChanges, input);
  expectVersion(before, version);
  const all = Object.entries({ ...before.values, ...parse(schema, given) });
  const values = Object.fromEntries(
    all.filter(([, value]) => value !== null && String(value) !== ''),
  ) as Entry['values'];
  const cleared = fields.filter(({ id, required }) => required && id in before.values && !(id in values));
  if (cleared.length > 0) throw new InvalidInput(cleared.map(({ id }) => ({ field: id, code: 'validation.required' })));
  return { ...patch(before, changes), values };
}

/** People read their own history, so tags are noted apart from it. */
function occurrencesOf(actorId: ActorId, before: Entry, after: Entry): Occurrence[] {
  const open = (entry: Entry): object => Object.fromEntries(particulars.map((name) => [name, entry[name]]));
  const differ = (part: (entry: Entry) => unknown): boolean =>
    JSON.stringify(part(before)) !== JSON.stringify(part(after));
  const changed: Occurrence = {
    actorId,
    action: 'person.entryChanged',
    subjectId: after.id,
    before: open(before),
    after: open(after),
  };
  const tagged: Occurrence = {
    actorId,
    action: 'note.tagsChanged',
    subjectId: notesOn(after.id),
  };
  return [
    ...(differ((entry) => ({ ...entry, tags: [] })) ? [changed] : []),
    ...(differ(({ tags }) => tags) ? [tagged] : []),
  ];
}

export async function saveEntries({ entries }: Dependencies, changed: readonly Entry[]): Promise<void> {
  await entries.updateMany(changed.filter(({ version }) => version > 0));
  await entries.insertMany(changed.flatMap((entry) => (entry.version === 0 ? { ...entry, version: 1 } : [])));
}

export function editingUseCases(dependencies: Dependencies): Pick<RegisterService, 'update' | 'updateMany' | 'addTag'> {
  const { entries, fields, people, audit, unitOfWork } = dependencies;

  const updateMany: RegisterService['updateMany'] = (actorId, updates) =>
    unitOfWork(async () => {
      const ids = updates.map(({ id }) => id);
      const [known, stored] = [byId(await people.getByIds(ids)), byId(await entries.ofPeople(ids))];
      const current = (await fields.hold()).filter(({ deletedAt }) => deletedAt === null);
      const schema = valuesSchema(current);
      const pairs = updates.map(({ id, changes }) => {
        if (!known.has(id)) throw new NotFound('person', id);
        const before = stored.get(id) ?? blankEntry(id);
        return [before, edited(before, changes, current, schema)] as const;
      });
      await saveEntries(
        dependencies,
        pairs.map(([, after]) => after),
      );
      await audit.recordMany(pairs.flatMap(([before, after]) => occurrencesOf(actorId, before, after)));
    });

  return {
    updateMany,
    update: (actorId, id, changes) => people.holding(id, () => updateMany(actorId, [{ id, changes }])),
    addTag: (actorId, id, tag) =>
      people.holding(id, async () =>
        updateMany(actorId, [{ id, changes: { tags: [...((await entries.find(id))?.tags ?? []), tag] } }]),
      ),
  };
}
