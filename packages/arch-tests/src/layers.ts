export const layers = ['domain', 'application', 'infrastructure', 'web'] as const;

export type Layer = (typeof layers)[number];

/** The layers that each one may depend on. Web has infrastructure for the sake of `main/` alone. */
export function layersWithin(layer: Layer): readonly Layer[] {
  return layers.slice(0, layers.indexOf(layer));
}

/** The layers that know nothing of the platform that they run on. */
export function isPure(layer: Layer): boolean {
  return layer === 'domain' || layer === 'application';
}

/** All that application may use. None of them does I/O. */
export const applicationLibraries = ['temporal-polyfill', 'zod'];

/** For infrastructure alone. `*` stands for any package of a scope. */
export const databaseLibraries = ['drizzle-orm', 'drizzle-kit', 'postgres', 'pg', 'pg-boss', '@electric-sql/*'];

/** For web alone. */
export const httpLibraries = ['fastify', 'fastify-plugin', '@fastify/*', 'eta', 'express', 'hono', 'koa'];

/** Whether a package name or an import specifier belongs to one of the libraries. */
export function isAmong(libraries: readonly string[], specifier: string): boolean {
  return libraries.some((name) => `${specifier}/`.startsWith(name.endsWith('*') ? name.slice(0, -1) : `${name}/`));
}
