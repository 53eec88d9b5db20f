import { defineRule } from '../rule.ts';
import { isExcluded, isTemplate } from '../workspace/code-file.ts';
import type { SourceFile } from '../workspace/files.ts';

export const analysedFiles = defineRule({
  name: 'analysed-files',
  why: 'A file that the gate cannot place or read would pass every rule.',
  instead:
    'Keep source as valid `.ts` files inside a domain, a kernel or `main`. Browser code goes in its `assets` in web.',
  subjects: ({ files }) => files,
  *check(file, { codeAt, schemas, scripts }) {
    const atTop = (message: string) => ({ file: file.path, line: 1, message });
    if (file.isLink) return yield atTop('is a symbolic link');
    if (file.role === 'stray') yield atTop('belongs to no domain');
    if (!isKnownKind(file)) return yield atTop('is not a kind of file that the gate reads here');

    const schema = file.name.endsWith('.sql') ? schemas.find(({ name }) => name === file.owner) : undefined;
    const error = schema?.migrations.find(({ path }) => path === file.path)?.error;
    if (error) yield { file: file.path, ...error };

    const code = codeAt(file.path) ?? scripts.find(({ path }) => path === file.path);
    if (!code) return;
    yield* code.errors.map((each) => code.at(each, each.message));
    if (isExcluded(file.path)) yield atTop('is missing from the import graph');
    yield* code.imports
      .filter(({ specifier, target }) => specifier !== undefined && target === undefined)
      .map((each) => code.at(each, `its import of ${each.specifier} is missing from the import graph`));
  },
});

function isKnownKind(file: SourceFile): boolean {
  const { layer, name } = file;
  if (name.endsWith('.sql')) return layer === 'infrastructure' && /^migrations\/[^/]+$/.test(name);
  if (isTemplate(file) || name.startsWith('assets/')) return layer === 'web';
  // A nested manifest or project would change how the imports around it resolve.
  if (name.endsWith('.json')) return !/(^|\/)(package|tsconfig.*)\.json$/.test(name);
  return name.endsWith('.md') || (name.endsWith('.ts') && !name.endsWith('.d.ts'));
}
