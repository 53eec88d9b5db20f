import { readsOf } from '../code/syntax.ts';
import { databaseLibraries, isAmong } from '../layers.ts';
import { defineRule } from '../rule.ts';
import type { CodeFile, ResolvedImport } from '../workspace/code-file.ts';
import { exportsOf } from '../workspace/exports.ts';
import { isRepository, isTables } from '../workspace/place.ts';
import type { Workspace } from '../workspace/workspace.ts';

export const databaseInRepositories = defineRule({
  name: 'database-in-repositories',
  why: "A domain's queries should all be in one place, and go through the kernel's connection and its unit of work.",
  instead: 'Add a method to `repository.ts` or a `*-repository.ts`, and call that.',
  subjects: ({ code }) =>
    code.filter(({ layer, role }) => layer === 'web' || (layer === 'infrastructure' && role !== 'kernel')),
  *check(file, workspace) {
    for (const each of file.layer === 'infrastructure' ? file.imports : []) {
      if (each.typeOnly) continue;
      if (opensConnections(each, workspace)) yield file.at(each, `opens its own connection with ${each.specifier}`);
      else if (!mayQuery(file) && buildsQueries(each, workspace)) yield file.at(each, `imports ${each.specifier}`);
    }
    for (const node of isRepository(file) ? [] : readsOf(file, ['builderFor']))
      yield file.at(node, 'takes a query builder');
  },
});

const mayQuery = (file: CodeFile): boolean => isRepository(file) || isTables(file);

function opensConnections(each: ResolvedImport, workspace: Workspace): boolean {
  const { specifier = '' } = each;
  const isDriver = isAmong(databaseLibraries, specifier) && !/^drizzle-orm(\/pg-core|\/sql)?$/.test(specifier);
  return isDriver || takenBy(each, workspace).some(({ name }) => name === 'connect' || name === 'openClient');
}

function buildsQueries(each: ResolvedImport, workspace: Workspace): boolean {
  const isQueryCode = (file: CodeFile): boolean =>
    file.layer === 'infrastructure' &&
    (isTables(file) || (file.role === 'kernel' && file.name.startsWith('repository/')));
  return (
    isAmong(databaseLibraries, each.specifier ?? '') || takenBy(each, workspace).some(({ file }) => isQueryCode(file))
  );
}

/** The values that an import takes from infrastructure. */
function takenBy({ target, names }: ResolvedImport, workspace: Workspace) {
  return exportsOf(workspace, workspace.codeAt(target))
    .filter(([name]) => names?.includes(name) ?? true)
    .map(([, definition]) => definition)
    .filter(({ file, node }) => file.layer === 'infrastructure' && !/^TS(Interface|TypeAlias)/.test(node?.type ?? ''));
}
