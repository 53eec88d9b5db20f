import { expectVersion, patch } from '@guildhall/domain/kernel';
import type { Field } from '@guildhall/domain/register';
import { checked, editField } from '@guildhall/domain/register';
import { fieldChanges, newField, type RegisterService } from '../contracts/register.ts';
import { audited, byCode, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

type UseCases = Pick<RegisterService, 'fields' | 'createField' | 'updateField' | 'retireField' | 'restoreField'>;

/** A new field is private until someone decides otherwise. */
const defaults = {
  choices: [],
  audience: 'board',
  required: false,
  searchable: false,
  memberEditable: false,
  listed: false,
} as const;

export function fieldUseCases(dependencies: Dependencies): UseCases {
  const { fields, entries, clock, newId, unitOfWork } = dependencies;
  const records = audited(fields, dependencies);
  return {
    fields: async () => (await fields.all({ includeDeleted: true })).toSorted(byCode(({ id }) => id)),

    createField: (actorId, input) =>
      unitOfWork(() => {
        const { name, type, ...settings } = parse(newField, input);
        const blank = { ...defaults, id: newId(), name, type, createdAt: clock.now(), deletedAt: null, version: 1 };
        return records.insert(checked(patch<Field>(blank, settings)), { actorId, action: 'field.created' });
      }),

    updateField: (actorId, id, input) =>
      unitOfWork(async () => {
        const { version, ...changes } = parse(fieldChanges, input);
        const before = await fields.lock(id);
        expectVersion(before, version);
        const used = (await entries.groupedBy(id)).map(({ value }) => value);
        return records.update(before, editField(before, changes, used), { actorId, action: 'field.updated' });
      }),

    retireField: (actorId, id) =>
      unitOfWork(async () => records.softDelete(await fields.get(id), { actorId, action: 'field.retired' })),
    restoreField: (actorId, id) =>
      unitOfWork(async () =>
        records.restore(await fields.get(id, { includeDeleted: true }), { actorId, action: 'field.restored' }),
      ),
  };
}
