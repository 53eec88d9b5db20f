#!/usr/bin/env node
import { withQuickImports } from './quick-imports.ts';
import { limitYoungGeneration } from './young-generation.ts';

if (process.argv[2] === 'serve') limitYoungGeneration();
const { runCommandLine } = await withQuickImports(() => import('./commands/run.ts'));
await runCommandLine();
