#!/usr/bin/env node
import { withQuickImports } from './quick-imports.ts';
import { holdYoungGeneration } from './young-generation.ts';

if (process.argv[2] === 'serve') holdYoungGeneration();
const { runCommandLine } = await withQuickImports(() => import('./commands/run.ts'));
await runCommandLine();
