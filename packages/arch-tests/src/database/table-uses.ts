import type { Node } from 'oxc-parser';
import { valueBehind } from '../code/constants.ts';
import { originOf } from '../code/origins.ts';
import type { NodeOf } from '../code/syntax.ts';
import type { CodeFile } from '../workspace/code-file.ts';
import { definitionOf } from '../workspace/exports.ts';
import { isTables } from '../workspace/place.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { Table } from './schema.ts';

export const tablesOf = ({ schemas }: Workspace): Table[] => schemas.flatMap(({ tables }) => tables);

export const adaptersOf = ({ code }: Workspace, schema: string): CodeFile[] =>
  code.filter(({ layer, owner }) => layer === 'infrastructure' && owner === schema);

/** The table that an expression stands for, under whatever name it was imported. */
export function tableBehind(workspace: Workspace, file: CodeFile, expression: Node | undefined): Table | undefined {
  const definition = expression && definitionOf(workspace, file, valueBehind(expression));
  const schema =
    definition && workspace.schemas.find(({ name }) => isTables(definition.file) && name === definition.file.owner);
  return schema?.tables.find(({ variable }) => variable === definition?.name);
}

/** A file's calls of `tableRepository`, each with its table. */
export function repositoriesIn(
  workspace: Workspace,
  file: CodeFile,
): { call: NodeOf<'CallExpression'>; table: Table }[] {
  return file.all('CallExpression').flatMap((call) => {
    const table = originOf(call.callee)?.name === 'tableRepository' && tableBehind(workspace, file, call.arguments[1]);
    return table ? { call, table } : [];
  });
}
