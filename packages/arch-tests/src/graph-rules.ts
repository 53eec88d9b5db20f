import type { IDependency, IFlattenedRuleSet, IModule } from 'dependency-cruiser';
import type { Rule, Violation } from './rule.ts';
import { cruiserConfiguration } from './workspace/import-graph.ts';
import type { Workspace } from './workspace/workspace.ts';

type Edge = NonNullable<IFlattenedRuleSet['forbidden']>[number];

/** dependency-cruiser's rules, as rules of the gate. It knows no lines, so those come from the syntax tree. */
export function graphRules(edges: readonly Edge[]): Rule[] {
  return [...Map.groupBy(edges, ({ name = 'unnamed' }) => name)].map(([name, own]) => {
    const [why = '', instead = ''] = own[0]?.comment?.split('\n') ?? [];
    return {
      name,
      why,
      instead,
      file: cruiserConfiguration,
      run: async (workspace) => ({
        applied: own.every((edge) => workspace.code.some(({ path }) => startsAt(edge, path))),
        violations: workspace.graph.modules.flatMap((module) =>
          module.dependencies
            .filter(({ rules = [] }) => rules.some((broken) => broken.name === name))
            .flatMap((dependency) => located(workspace, module, dependency)),
        ),
      }),
    };
  });
}

function startsAt({ from }: Edge, file: string): boolean {
  const matches = (patterns: string | string[]): boolean =>
    [patterns].flat().some((each) => new RegExp(each).test(file));
  return matches(from.path ?? '') && !matches(from.pathNot ?? []);
}

function located({ codeAt }: Workspace, { source }: IModule, { resolved, module }: IDependency): Violation[] {
  const message = `imports ${resolved.includes('node_modules/') ? module : resolved}`;
  const lines = (codeAt(source)?.imports ?? []).filter(({ target }) => target === resolved).map(({ line }) => line);
  return (lines.length > 0 ? lines : [1]).map((line) => ({ file: source, line, message }));
}
