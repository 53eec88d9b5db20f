import { appliedRules, readableSettings, readCatalogue } from './catalogue.ts';
import { stalePages } from './docs/pages.ts';
import { applyExceptions } from './exceptions.ts';
import type { Finding, Rule } from './rule.ts';
import { UnreadableFile } from './workspace/json.ts';
import { readWorkspace, type Workspace } from './workspace/workspace.ts';

export interface Verdict {
  readonly findings: readonly Finding[];
  /** Missing if the gate could not get as far as judging. */
  readonly counts?: { readonly rules: number; readonly files: number; readonly exceptions: number };
}

/** Judges the workspace in the working directory. */
export async function runGate(today: string): Promise<Verdict> {
  try {
    const [{ rules, explanations }, workspace] = await Promise.all([readCatalogue(), readWorkspace()]);
    const found = await Promise.all(rules.map((rule) => findingsOf(rule, workspace)));
    const { findings, exceptions } = applyExceptions([...found.flat(), ...stalePages(workspace, explanations)], today);
    return {
      findings: distinct(findings).toSorted(
        (one, other) => one.file.localeCompare(other.file) || one.line - other.line,
      ),
      counts: { rules: explanations.length, files: workspace.files.length, exceptions },
    };
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    return { findings: [{ ...error.violation, rule: readableSettings }] };
  }
}

async function findingsOf(rule: Rule, workspace: Workspace): Promise<Finding[]> {
  const { applied, violations } = await rule.run(workspace);
  const idle = { rule: appliedRules, file: rule.file, line: 1, message: `${rule.name} matches no file` };
  return [...violations.map((violation) => ({ ...violation, rule })), ...(applied ? [] : [idle])];
}

function distinct(findings: readonly Finding[]): Finding[] {
  const keyOf = ({ rule, file, line, message }: Finding): string => `${rule.name} ${file}:${line} ${message}`;
  return [...new Map(findings.map((finding) => [keyOf(finding), finding])).values()];
}
