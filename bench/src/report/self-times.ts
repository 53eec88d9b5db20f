import type { Profiler } from 'node:inspector';
import { figure, printTable } from './print.ts';

function labelOf({ callFrame: { functionName, url, lineNumber } }: Profiler.ProfileNode): string {
  const file = url.replace(/^file:.*\/(node_modules|packages)\//, '');
  return `\`${functionName || '(anonymous)'}\`${file && ` ${file}:${lineNumber + 1}`}`;
}

/** The functions in which most samples were taken, wherever they were called from. */
export function printSelfTimes(title: string, { nodes, samples = [] }: Profiler.Profile): void {
  const labels = new Map(nodes.map((node) => [node.id, labelOf(node)]));
  const busiest = [...Map.groupBy(samples, (id) => labels.get(id) ?? '')].sort(([, a], [, b]) => b.length - a.length);
  printTable(
    title,
    ['Self time', 'Function'],
    busiest.slice(0, 30).map(([label, { length }]) => [`${figure((length / samples.length) * 100, 1)}%`, label]),
  );
}
