import { type Import, importsIn } from '../code/imports.ts';
import { parseCode, type Syntax } from '../code/syntax.ts';
import { parseTemplate } from '../code/template.ts';
import type { Violation } from '../rule.ts';
import { configuration } from './cruiser.ts';
import { readText, type SourceFile } from './files.ts';
import { lazily, remember } from './memory.ts';
import type { Resolve } from './resolver.ts';

export interface ResolvedImport extends Import {
  /** Missing if the import is not in the graph. */
  readonly edge: ReturnType<Resolve> | undefined;
  /** The path that it leads to. */
  readonly target: string | undefined;
}

/** A module or a template. */
export interface CodeFile extends SourceFile, Syntax {
  readonly imports: readonly ResolvedImport[];
  at(part: { readonly start: number } | { readonly line: number }, message: string): Violation;
}

export const isModule = ({ path }: SourceFile): boolean => /\.[cm]?[jt]sx?$/.test(path);

export const isTemplate = ({ path }: SourceFile): boolean => path.endsWith('.eta');

const { exclude = [] } = configuration.options ?? {};
const exclusions = [typeof exclude === 'object' && 'path' in exclude ? (exclude.path ?? []) : exclude]
  .flat()
  .map((each) => new RegExp(String(each)));

/** Whether dependency-cruiser's configuration leaves a file out of the graph. */
export const isExcluded = (path: string): boolean => exclusions.some((pattern) => pattern.test(path));

export function readCode(file: SourceFile, resolve?: Resolve): CodeFile {
  const syntax = lazily(() =>
    isTemplate(file) ? parseTemplate(readText(file.path)) : parseCode(file.path, readText(file.path)),
  );

  function resolved(each: Import): ResolvedImport {
    const found = each.specifier === undefined || isTemplate(file) ? undefined : resolve?.(file, each.specifier);
    const edge = found && !isExcluded(found.resolved) ? found : undefined;
    return { ...each, edge, target: edge?.resolved };
  }

  // Parsing is most of the gate's work, and waits until a rule that has nothing remembered asks for it.
  return {
    ...file,
    get nodes() {
      return syntax().nodes;
    },
    get lineComments() {
      return syntax().lineComments;
    },
    get errors() {
      return syntax().errors;
    },
    get imports() {
      return remember(`imports ${file.path}`, () => importsIn(syntax()).map(resolved));
    },
    all: (type) => syntax().all(type),
    lineOf: (part) => syntax().lineOf(part),
    at: (part, message) => ({ file: file.path, line: 'line' in part ? part.line : syntax().lineOf(part), message }),
  };
}
