import { allRules, appliedRules, explanations, readableSettings } from './catalogue.ts';
import { takeSnapshots } from './database/snapshots.ts';
import { stalePages } from './docs/pages.ts';
import { applyExceptions } from './exceptions.ts';
import type { Finding, Rule } from './rule.ts';
import { groundOf } from './workspace/ground.ts';
import { UnreadableFile } from './workspace/json.ts';
import { recall } from './workspace/memory.ts';
import { isGuildhall, isOwn, onDisk } from './workspace/project.ts';
import { listSources, readWorkspace, type Workspace } from './workspace/workspace.ts';

export interface Verdict {
  readonly findings: readonly Finding[];
  /** Missing if the gate could not get as far as judging. */
  readonly counts?: { readonly rules: number; readonly files: number; readonly exceptions: number };
}

/** Judges the workspace in the working directory. `cache` is a folder, without which nothing is remembered. */
export async function runGate(today: string, cache?: string): Promise<Verdict> {
  try {
    const files = listSources();
    const ground = groundOf(files);
    const snapshots = takeSnapshots(files, cache, ground);
    const save = cache && recall(`${cache}/results.json`, ground);
    const workspace = readWorkspace(files);
    const rules = allRules.filter(({ ownRepository }) => isGuildhall || !ownRepository);
    const found = rules.flatMap((rule) => (rule.waitsForSnapshots ? [] : findingsOf(rule, workspace)));
    if (isGuildhall) found.push(...stalePages(workspace, explanations));
    for (const [path, taken] of Object.entries(await snapshots)) workspace.snapshots.set(path, taken);
    found.push(...rules.flatMap((rule) => (rule.waitsForSnapshots ? findingsOf(rule, workspace) : [])));
    if (save) save();

    const own = found.filter(({ file }) => isOwn(file));
    const { findings, exceptions } = applyExceptions(
      own.map((finding) => ({ ...finding, file: onDisk(finding.file) })),
      today,
    );
    return {
      findings: distinct(findings).toSorted(
        (one, other) => one.file.localeCompare(other.file) || one.line - other.line,
      ),
      counts: {
        rules: explanations.length - (allRules.length - rules.length),
        files: files.filter(({ path }) => isOwn(path)).length,
        exceptions,
      },
    };
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    return { findings: [{ ...error.violation, file: onDisk(error.violation.file), rule: readableSettings }] };
  }
}

function findingsOf(rule: Rule, workspace: Workspace): Finding[] {
  const { applied, violations } = rule.run(workspace);
  const idle = { rule: appliedRules, file: rule.file, line: 1, message: `${rule.name} matches no file` };
  return [...violations.map((violation) => ({ ...violation, rule })), ...(applied ? [] : [idle])];
}

function distinct(findings: readonly Finding[]): Finding[] {
  const keyOf = ({ rule, file, line, message }: Finding): string => `${rule.name} ${file}:${line} ${message}`;
  return [...new Map(findings.map((finding) => [keyOf(finding), finding])).values()];
}
