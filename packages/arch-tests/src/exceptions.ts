import { z } from 'zod';
import type { Explanation, Finding } from './rule.ts';
import { exists } from './workspace/files.ts';
import { readJson } from './workspace/json.ts';
import { isGuildhall } from './workspace/project.ts';

const exceptionsShape = z.array(
  z.strictObject({ rule: z.string(), file: z.string(), reason: z.string().trim().min(1), expires: z.iso.date() }),
);

type Exception = z.output<typeof exceptionsShape>[number];

export const liveExceptions: Explanation = {
  name: 'live-exceptions',
  why: 'An exception that outlives its reason is a hole that nobody remembers.',
  instead: 'Remove the entry once the code is fixed. If it has expired, fix the code or agree on a new date.',
};

/** Takes out the findings that are excused, and adds one for each exception that is expired or excuses nothing. */
export function applyExceptions(all: readonly Finding[], today: string): { findings: Finding[]; exceptions: number } {
  if (!isGuildhall && !exists('arch-exceptions.json')) return { findings: [...all], exceptions: 0 };
  const { value: exceptions, at } = readJson('arch-exceptions.json', exceptionsShape);
  const covers = ({ rule, file }: Exception, finding: Finding): boolean =>
    finding.rule.name === rule && finding.file === file;
  const inForce = exceptions.filter(({ expires }) => expires >= today);

  const dead = exceptions.flatMap((exception, index) => {
    const { rule, file, expires } = exception;
    if (!inForce.includes(exception)) return at([index, 'expires'], `the exception for ${file} expired on ${expires}`);
    return all.some((finding) => covers(exception, finding))
      ? []
      : at([index, 'file'], `${file} does not break ${rule}`);
  });
  const unexcused = all.filter((finding) => !inForce.some((exception) => covers(exception, finding)));
  return {
    findings: [...unexcused, ...dead.map((violation) => ({ ...violation, rule: liveExceptions }))],
    exceptions: exceptions.length,
  };
}
