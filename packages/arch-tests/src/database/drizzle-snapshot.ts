import { registerHooks } from 'node:module';
import { pathToFileURL } from 'node:url';

/** Runs a `tables.ts`, and gives the snapshot that drizzle-kit would write for it. */
export async function snapshotFrom(tablesPath: string): Promise<Record<string, unknown>> {
  // Drizzle's CommonJS build loads in a fraction of the time that its ES modules take.
  const hooks = registerHooks({
    resolve: (specifier, context, next) =>
      next(specifier, specifier.startsWith('drizzle-') ? { ...context, conditions: ['node', 'require'] } : context),
  });
  try {
    const { generateDrizzleJson } = await import('drizzle-kit/api');
    return JSON.parse(JSON.stringify(generateDrizzleJson(await import(pathToFileURL(tablesPath).href))));
  } finally {
    hooks.deregister();
  }
}
