import { cachingsOf } from '../database/cached-tables.ts';
import { tablesOf } from '../database/table-uses.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { table } from './markdown.ts';

export function domainMap(workspace: Workspace): string {
  return ['## Domain graph', domainGraph(workspace), '## Table ownership', tableOwnership(workspace)].join('\n\n');
}

function domainGraph({ domains }: Workspace): string {
  const lines = domains
    .toSorted((one, other) => (one.name < other.name ? -1 : 1))
    .map(({ name, uses }) => {
      const allowed = uses.map((used) => used.name).toSorted();
      return allowed.length === 0 ? `  ${name}` : `  ${name} --> ${allowed.join(' & ')}`;
    });
  return ['```mermaid', 'flowchart TD', ...lines, '```'].join('\n');
}

function tableOwnership(workspace: Workspace): string {
  const cached = new Set(cachingsOf(workspace).flatMap(({ tables }) => tables));
  const rows = tablesOf(workspace).map((each) => [
    each.schema,
    `\`${each.schema}.${each.name}\``,
    each.appendOnly ? 'yes' : '',
    cached.has(each) ? 'yes' : '',
  ]);
  return table(['Owner', 'Table', 'Append-only', 'Held in memory'], rows);
}
