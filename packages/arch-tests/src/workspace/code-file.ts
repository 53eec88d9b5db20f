import type { IModule } from 'dependency-cruiser';
import { type Import, importsIn } from '../code/imports.ts';
import { parseCode, type Syntax } from '../code/syntax.ts';
import { parseTemplate } from '../code/template.ts';
import type { Violation } from '../rule.ts';
import { readText, type SourceFile } from './files.ts';

export interface ResolvedImport extends Import {
  /** What dependency-cruiser resolved it to. Missing if it did not see the import. */
  readonly target: string | undefined;
}

/** A module or a template. */
export interface CodeFile extends SourceFile, Syntax {
  readonly imports: readonly ResolvedImport[];
  at(part: { readonly start: number } | { readonly line: number }, message: string): Violation;
}

export const isModule = ({ path }: SourceFile): boolean => /\.[cm]?[jt]sx?$/.test(path);

export const isTemplate = ({ path }: SourceFile): boolean => path.endsWith('.eta');

export function readCode(file: SourceFile, cruised: IModule | undefined): CodeFile {
  const text = readText(file.path);
  const syntax = isTemplate(file) ? parseTemplate(text) : parseCode(file.path, text);
  const targetOf = (specifier: string | undefined): string | undefined =>
    cruised?.dependencies.find(({ module, protocol = '' }) => [module, protocol + module].includes(specifier ?? ''))
      ?.resolved;

  return {
    ...file,
    ...syntax,
    imports: importsIn(syntax).map((each) => ({ ...each, target: targetOf(each.specifier) })),
    at: (part, message) => ({ file: file.path, line: 'line' in part ? part.line : syntax.lineOf(part), message }),
  };
}
