#!/usr/bin/env node
import { withQuickImports } from './quick-imports.ts';

const { runCommandLine } = await withQuickImports(() => import('./commands/run.ts'));
await runCommandLine();
