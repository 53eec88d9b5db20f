import type { Id, Issue } from '@guildhall/domain/kernel';
import type { FieldType } from '@guildhall/domain/register';
import { type CustomField, newField, type RegisterService } from '../../contracts/register.ts';
import { type ActorId, fold } from '../../kernel/index.ts';
import { type Planning, wordsOf } from '../../kernel/sheets/index.ts';
import type { Rights } from './given.ts';

export interface FieldPlan {
  /** The fields that the file has a column for. A new one goes by its column's key until it is made. */
  readonly used: readonly Pick<CustomField, 'id' | 'type' | 'choices'>[];
  readonly problems: readonly Issue[];
  /** Makes the new fields, and gives every field's id by its key. */
  apply(actorId: ActorId): Promise<ReadonlyMap<string, Id>>;
}

export async function planFields(
  register: RegisterService,
  { fields, newColumns = [], translate }: Planning,
  rights: Rights,
): Promise<FieldPlan> {
  const all = await register.fields();
  const existing = all.filter(({ id }) => fields.has(id));
  const isMedical = (heading: string): boolean =>
    wordsOf(translate, 'spellings.medical').some((word) => fold(heading).includes(fold(word)));
  const made = newColumns.map(({ field, label, type, choices }) => ({
    id: field,
    input: {
      name: label,
      type: type as FieldType,
      choices,
      audience: isMedical(label) ? ('medical' as const) : ('board' as const),
    },
  }));
  const problem = (code: string, value: string): Issue[] => [{ field: 'columns', code, params: { value } }];
  const names = [...all, ...made.map(({ input }) => input)].map(({ name }) => fold(name));
  return {
    used: [...existing, ...made.map(({ id, input }) => ({ id, ...input }))],
    problems: [
      // A preview says which rows would change, and so would give a hidden value away.
      ...existing.flatMap(({ name, audience }) =>
        rights.audiences.includes(audience) ? [] : problem('file.fieldNotYours', name),
      ),
      ...made.flatMap(({ input }) => {
        if (!rights.makesFields) return problem('file.onlyAdminMakesFields', input.name);
        if (names.filter((name) => name === fold(input.name)).length > 1)
          return problem('file.fieldNameTaken', input.name);
        return newField.safeParse(input).success ? [] : problem('file.cannotBeField', input.name);
      }),
    ],
    async apply(actorId) {
      const ids = new Map(existing.map(({ id }) => [id, id]));
      for (const { id, input } of made) ids.set(id, (await register.createField(actorId, input)).id);
      return ids;
    },
  };
}
