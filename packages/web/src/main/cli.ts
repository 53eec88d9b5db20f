#!/usr/bin/env node
import module from 'node:module';

type Resolve = (
  specifier: string,
  context: { parentURL?: string },
  next: (specifier: string, context: object) => object,
) => object;

// Node.js 24 parses a package's whole manifest again for each of its files. Drizzle has hundreds of files and a very
// large manifest, so that would add a second to every command. Its relative imports are all plain modules.
const resolve: Resolve = (specifier, context, next) =>
  specifier.startsWith('.') && context.parentURL?.includes('/node_modules/drizzle-orm/')
    ? { url: new URL(specifier, context.parentURL).href, format: 'module', shortCircuit: true }
    : next(specifier, context);

const hooks = (module as { registerHooks?(hooks: { resolve: Resolve }): { deregister(): void } }).registerHooks?.({
  resolve,
});
await import('@guildhall/infrastructure/kernel');
hooks?.deregister();

const { runCommandLine } = await import('./commands/run.ts');
await runCommandLine();
