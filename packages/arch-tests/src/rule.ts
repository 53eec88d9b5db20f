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
  run(workspace: Workspace): Promise<Outcome>;
}

interface Definition<Subject> extends Explanation {
  subjects(workspace: Workspace): readonly Subject[];
  check(subject: Subject, workspace: Workspace): Iterable<Violation> | AsyncIterable<Violation>;
}

/** A rule names its subjects apart from checking them, so that the gate can tell a pass from having seen nothing. */
export function defineRule<Subject>({ subjects, check, ...explanation }: Definition<Subject>): Rule {
  return {
    ...explanation,
    file: `packages/arch-tests/src/rules/${explanation.name}.ts`,
    async run(workspace) {
      const found = subjects(workspace);
      const violations = await Promise.all(found.map((subject) => Array.fromAsync(check(subject, workspace))));
      return { applied: found.length > 0, violations: violations.flat() };
    },
  };
}
