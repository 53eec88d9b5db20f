import type { Schema } from '../database/schema.ts';
import { defineRule } from '../rule.ts';
import { membersOf } from '../workspace/members.ts';
import type { Workspace } from '../workspace/workspace.ts';

/** It errs towards privacy: an id counts as a person's unless its column is named after some other table. */
export function namesAPerson(column: string, { schemas }: Workspace): boolean {
  const noun = /^(?:\w+_)?([a-z]+)_ids?$/.exec(column)?.[1];
  if (noun === undefined || noun === 'parent') return false;
  const plurals = [noun, `${noun}s`, `${noun}es`, noun.replace(/y$/, 'ies')];
  const tables = schemas.flatMap(({ migrated }) => [...migrated.keys()]);
  return !tables.some((table) => plurals.includes(table.split('_').at(-1) ?? ''));
}

function contributes({ name }: Schema, workspace: Workspace): boolean {
  const contract = workspace.codeAt(`packages/application/src/contracts/${name}.ts`);
  const services = contract?.all('TSInterfaceDeclaration').filter(({ id }) => id.name.endsWith('Service')) ?? [];
  const methods = services
    .flatMap((service) => (contract ? membersOf(workspace, contract, service) : []))
    .map((member) => member.name);
  return methods.includes('exportPersonalData') && methods.includes('erasePersonalData');
}

export const personalData = defineRule({
  name: 'personal-data',
  why: "A domain that stores a person's id and takes no part in export and erasure breaks the promise made to that person.",
  instead:
    "Let the domain's service extend `HoldsPersonalData`. If the id is not a person's, name its column after the table that it refers to.",
  subjects: ({ schemas }) => schemas.filter(({ name }) => name !== 'kernel'),
  *check(schema, workspace) {
    if (contributes(schema, workspace)) return;
    for (const { file, line, name, migrated } of schema.tables) {
      const column = [...(migrated?.columns.keys() ?? [])].find((each) => namesAPerson(each, workspace));
      if (column)
        yield {
          file: file.path,
          line,
          message: `${schema.name}.${name} stores ${column}, and its domain neither exports nor erases it`,
        };
    }
  },
});
