import { registerHooks } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';

/** What drizzle-kit would write for a `tables.ts`, or why it cannot be run. */
export type Taken = { readonly snapshot: Readonly<Record<string, unknown>> } | { readonly error: string };

export interface Answer {
  readonly taken: Readonly<Record<string, Taken>>;
  /** Every file outside a library that was loaded on the way. */
  readonly loaded: readonly string[];
}

const loaded = new Set<string>();

registerHooks({
  resolve(specifier, context, next) {
    // Node.js would parse Drizzle's very large manifest again for each of its files.
    if (/^\..*\.cjs$/.test(specifier) && context.parentURL?.includes('/node_modules/drizzle-orm/')) {
      return { url: new URL(specifier, context.parentURL).href, format: 'commonjs', shortCircuit: true };
    }
    // Drizzle's CommonJS build loads in a fraction of the time that its ES modules take.
    const found = next(
      specifier,
      specifier.startsWith('drizzle-') ? { ...context, conditions: ['node', 'require'] } : context,
    );
    if (found.url.startsWith('file:') && !found.url.includes('/node_modules/')) loaded.add(fileURLToPath(found.url));
    return found;
  },
});

const { generateDrizzleJson } = await import('drizzle-kit/api');
const taken: Record<string, Taken> = {};
for (const path of workerData as string[]) {
  try {
    taken[path] = { snapshot: JSON.parse(JSON.stringify(generateDrizzleJson(await import(pathToFileURL(path).href)))) };
  } catch (error) {
    taken[path] = { error: (error as Error).message };
  }
}
parentPort?.postMessage({ taken, loaded: [...loaded] } satisfies Answer);
