import type { Rule, Violation } from './rule.ts';
import { configuration, cruiserConfiguration, judgeFor, startsAt } from './workspace/cruiser.ts';
import { cyclesOf } from './workspace/import-graph.ts';
import type { Workspace } from './workspace/workspace.ts';

type Breach = Violation & { readonly name: string };

function breachesIn({ code }: Workspace): Breach[] {
  const cycles = cyclesOf(code);
  return code.flatMap((file) => {
    const judge = judgeFor(file.path);
    return file.imports.flatMap(({ edge, line }) => {
      if (!edge) return [];
      const { module, resolved } = edge;
      const message = `imports ${resolved.includes('node_modules/') ? module : resolved}`;
      return judge({ ...edge, circular: cycles.get(resolved) === cycles.get(file.path) }).map((name) => ({
        ...file.at({ line }, message),
        name,
      }));
    });
  });
}

const breaches = new WeakMap<Workspace, Breach[]>();

/** dependency-cruiser's rules, as rules of the gate. */
export const graphRules: readonly Rule[] = [
  ...Map.groupBy(configuration.forbidden ?? [], ({ name = 'unnamed' }) => name),
].map(([name, edges]) => {
  const [why = '', instead = ''] = edges[0]?.comment?.split('\n') ?? [];
  return {
    name,
    why,
    instead,
    file: cruiserConfiguration,
    run(workspace) {
      const all = breaches.get(workspace) ?? breachesIn(workspace);
      breaches.set(workspace, all);
      return {
        applied: edges.every((edge) => workspace.code.some(({ path }) => startsAt(edge, path))),
        violations: all.filter((breach) => breach.name === name),
      };
    },
  };
});
