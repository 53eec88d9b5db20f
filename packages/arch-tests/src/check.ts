import { runGate } from './gate.ts';
import { report } from './report.ts';

const verdict = await runGate(new Date().toISOString().slice(0, 10));
console.log(report(verdict, { annotate: process.env.GITHUB_ACTIONS === 'true' }));
process.exitCode = verdict.findings.length === 0 ? 0 : 1;
