import { expect, test } from 'vitest';
import { src } from './fixture/case.ts';
import { createSandbox, realProject } from './fixture/sandbox.ts';

/** The files that no longer compile after these edits. */
async function brokenBy(...edits) {
  using sandbox = createSandbox(realProject());
  for (const [path, from, to] of edits) sandbox.edit(src(path), from, to);
  const { output } = await sandbox.node(['node_modules/typescript/bin/tsc', '--build', 'packages/web']);
  return [...output.matchAll(/^packages\/(\w+)\/src\/(\S+)\(\d+/gm)].map(([, layer, path]) => `${layer}/${path}`);
}

test('a field that the contract and the entity gain must be in the table, the sheet, the form and the page', async () => {
  const broken = await brokenBy(
    ['application/contracts/tasks.ts', '  dueOn:', '  place: field.line(80).nullable(),\n  dueOn:'],
    ['domain/tasks/task.ts', '  readonly dueOn:', '  readonly place: string | null;\n  readonly dueOn:'],
  );

  expect(broken).toEqual(
    expect.arrayContaining([
      'domain/tasks/task.ts',
      'application/tasks/sheet.ts',
      'infrastructure/tasks/repository.ts',
    ]),
  );
  expect(broken.filter((path) => path === 'web/tasks/fields.ts')).toHaveLength(2);
});

test('a new filter, an undeclared contract and a read for nobody do not compile, and break nothing else', async () => {
  const broken = await brokenBy(
    ['application/contracts/tasks.ts', '  assigned:', '  overdue: z.boolean().optional(),\n  assigned:'],
    [
      'application/contracts/identity.ts',
      '  kind: z.enum(credentialKinds).optional()',
      '  used: z.boolean().optional(),\n  kind: z.enum(credentialKinds).optional()',
    ],
    ['web/main/domains/camps.ts', 'people, roles]', 'roles]'],
    ['web/tasks/access.ts', 'tasks.seenBy(actor).list(query)', 'tasks.list(query)'],
  );

  expect([...new Set(broken)].filter((path) => !path.startsWith('web/identity/')).sort()).toEqual([
    'application/identity/credentials.ts',
    'infrastructure/tasks/repository.ts',
    'web/main/domains/camps.ts',
    'web/tasks/access.ts',
    'web/tasks/pages.ts',
  ]);
});
