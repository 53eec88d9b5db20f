import type { SourceFile } from './workspace/files.ts';
import { remember } from './workspace/memory.ts';
import type { Workspace } from './workspace/workspace.ts';

export interface Explanation {
  readonly name: string;
  readonly why: string;
  readonly instead: string;
}

export interface Violation {
  /** From the root of the workspace, with forward slashes. */
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

export interface Finding extends Violation {
  readonly rule: Explanation;
}

interface Outcome {
  /** False if the rule had nothing to look at, which is itself a finding. */
  readonly applied: boolean;
  readonly violations: readonly Violation[];
}

export interface Rule extends Explanation {
  /** Where it is written. */
  readonly file: string;
  /** It is about Guildhall's own packages, and does not apply to another project. */
  readonly ownRepository?: true;
  run(workspace: Workspace): Outcome;
  /** It needs `workspace.snapshots`, which another thread is still making while the other rules run. */
  readonly waitsForSnapshots?: true;
}

interface Definition<Subject> extends Explanation, Pick<Rule, 'ownRepository' | 'waitsForSnapshots'> {
  subjects(workspace: Workspace): readonly Subject[];
  check(subject: Subject, workspace: Workspace): Iterable<Violation>;
}

/** A rule names its subjects apart from checking them, so that the gate can tell a pass from having seen nothing. */
export function defineRule<Subject>({ subjects, check, ...explanation }: Definition<Subject>): Rule {
  const { name } = explanation;
  return {
    ...explanation,
    file: `packages/arch-tests/src/rules/${name}.ts`,
    run(workspace) {
      function violationsOf(subject: Subject): Violation[] {
        const work = (): Violation[] => [...check(subject, workspace)];
        return isSourceFile(subject) ? remember(`${name} ${subject.path}`, work) : work();
      }
      function outcome(): Outcome {
        const found = subjects(workspace);
        return { applied: found.length > 0, violations: found.flatMap(violationsOf) };
      }
      return explanation.waitsForSnapshots ? outcome() : remember(name, outcome);
    },
  };
}

const isSourceFile = (subject: unknown): subject is SourceFile =>
  typeof subject === 'object' && subject !== null && 'isLink' in subject;
