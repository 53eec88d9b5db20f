import type { Verdict } from './gate.ts';
import type { Finding } from './rule.ts';

export function report({ findings, counts }: Verdict, { annotate }: { readonly annotate: boolean }): string {
  const parts = [...findings.map(described), ...(annotate ? findings.map(annotation) : [])];
  const outcome = findings.length === 0 ? 'passed' : `failed with ${counted(findings.length, 'finding')}`;
  const scope = counts
    ? `: ${counted(counts.rules, 'rule')}, ${counted(counts.files, 'file')}, ${counted(counts.exceptions, 'exception')}`
    : '';
  return [...parts, `The architecture gate ${outcome}${scope}.`].join('\n');
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function described({ file, line, rule, message }: Finding): string {
  return `${file}:${line} [${rule.name}] ${message}\n  Why: ${rule.why}\n  Instead: ${rule.instead}\n`;
}

/** A workflow command, which GitHub shows beside the line in a pull request. */
function annotation({ file, line, rule, message }: Finding): string {
  const property = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);
  const body = `${message}\nWhy: ${rule.why}\nInstead: ${rule.instead}`.replace(/[%\r\n]/g, encodeURIComponent);
  return `::error file=${property(file)},line=${line},title=${property(rule.name)}::${body}`;
}
