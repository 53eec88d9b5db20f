import module from 'node:module';

type Resolve = (
  specifier: string,
  context: { parentURL?: string },
  next: (specifier: string, context: object) => object,
) => object;

/** The folder of a package whose relative imports are all compiled ES modules: drizzle, or one of our layers. */
const plainPackage = /^.*\/(node_modules\/drizzle-orm|(domain|application|infrastructure|web)\/dist)\//;

const resolved = new Map<string, object>();

const resolve: Resolve = (specifier, context, next) => {
  const folder = plainPackage.exec(context.parentURL ?? '')?.[0];
  if (!folder) return next(specifier, context);
  if (/^\..*\.js$/.test(specifier))
    return { url: new URL(specifier, context.parentURL).href, format: 'module', shortCircuit: true };
  if (specifier.startsWith('.')) return next(specifier, context);
  const known = resolved.get(folder + specifier) ?? { ...next(specifier, context), shortCircuit: true };
  resolved.set(folder + specifier, known);
  return known;
};

/** Node.js parses a package's whole manifest again for each import, which would be half of every command's start. */
export async function withQuickImports<Loaded>(load: () => Promise<Loaded>): Promise<Loaded> {
  const hooks = (module as { registerHooks?(hooks: { resolve: Resolve }): { deregister(): void } }).registerHooks?.({
    resolve,
  });
  return load().finally(() => hooks?.deregister());
}
