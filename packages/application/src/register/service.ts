import { type Id, NotFound } from '@guildhall/domain/kernel';
import { fieldAudiences } from '@guildhall/domain/register';
import { newNote, notesOn, type RegisterService } from '../contracts/register.ts';
import { heedEndings, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { editingUseCases } from './editing.ts';
import { registerEndings } from './endings.ts';
import { fieldUseCases } from './fields.ts';
import { readingUseCases } from './reading.ts';

export function createRegisterService(dependencies: Dependencies): RegisterService {
  const { entries, fields, notes, people, audit, clock, events, newId, unitOfWork } = dependencies;
  const reading = readingUseCases(dependencies);
  heedEndings(events, registerEndings, undefined);

  return {
    ...fieldUseCases(dependencies),
    ...editingUseCases(dependencies),
    ...reading,

    notesAbout: (ids) => notes.about(ids),

    addNotes: (actorId, inputs) =>
      unitOfWork(async () => {
        const known = new Set<Id>((await people.getByIds(inputs.map(({ personId }) => personId))).map(({ id }) => id));
        const added = await notes.insertMany(
          inputs.map(({ personId, text }) => {
            if (!known.has(personId)) throw new NotFound('person', personId);
            return { id: newId(), personId, authorId: actorId, ...parse(newNote, { text }), createdAt: clock.now() };
          }),
        );
        await audit.recordMany(
          added.map(({ personId }) => ({ actorId, action: 'note.added', subjectId: notesOn(personId) })),
        );
        return added;
      }),

    deleteNote: (actorId, personId, id) =>
      unitOfWork(async () => {
        if ((await notes.purge(id)).personId !== personId) throw new NotFound('note', id);
        await audit.record({ actorId, action: 'note.deleted', subjectId: notesOn(personId) });
      }),

    async exportPersonalData(id, readerId = id) {
      // Someone else's download shows the entry just as an Admin's view of it would.
      await reading.view({ id: readerId, audiences: fieldAudiences, teammateIds: new Set() }, [id]);
      const [entry, all] = [await entries.find(id), await fields.all({ includeDeleted: true })];
      const values = all.flatMap((field) =>
        entry && field.id in entry.values ? [[field.name, entry.values[field.id]]] : [],
      );
      return { entry: entry ? { ...entry, values: Object.fromEntries(values) } : null, notes: await notes.about([id]) };
    },

    async erasePersonalData({ personId, terms }) {
      if (await entries.find(personId)) await entries.purge(personId);
      for (const { id } of await notes.about([personId])) await notes.purge(id);
      for (const table of [entries, notes, fields]) await table.mask(terms);
    },
  };
}
