#!/usr/bin/env node
import module from 'node:module';

if (!('registerHooks' in module && process.features.typescript)) {
  console.error('The architecture gate needs Node.js 22.18 or later. The package `node` can provide one.');
  process.exit(2);
}

const cache: string | undefined =
  process.argv.includes('--cold') || process.env.CI ? undefined : 'node_modules/.cache/guildhall-gate';
if (cache) module.enableCompileCache(cache);

const [{ runGate }, { report }] = await Promise.all([import('./gate.ts'), import('./report.ts')]);
const verdict = await runGate(new Date().toISOString().slice(0, 10), cache);
console.log(report(verdict, { annotate: process.env.GITHUB_ACTIONS === 'true' }));
process.exitCode = verdict.findings.length === 0 ? 0 : 1;
