import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { API, type Checker, SymbolFlags, type Symbol as TypeSymbol } from 'typescript/sync';
import { checkout, layerPackages, sourceCondition } from '../manifests.ts';
import { entryPoints } from '../surface/export-listing.ts';
import type { Declarations } from './declarations.ts';
import { inScratchFolder } from './scratch.ts';
import { type CompareTypes, typeComparer } from './type-breaks.ts';

/** Loads a release's declarations beside today's source, and lists what a program written against them would miss. */
export function signatureBreaks(released: Declarations): Promise<string[]> {
  const today = new Map(layerPackages.flatMap(entryPoints));
  return inScratchFolder(projectOf(released, [...today.values()]), (folder) => {
    for (const { layer, folder: own } of layerPackages) {
      symlinkSync(join(own, 'node_modules'), join(folder, 'packages', layer, 'node_modules'));
    }
    const api = new API({ cwd: folder });
    try {
      const [project] = api.createSnapshot({ openProjects: [join(folder, 'tsconfig.json')] }).getProjects();
      if (!project) throw new Error('The released declarations did not load');
      const { checker } = project;
      const compare = typeComparer(checker);
      return Object.entries(released.entryPoints).flatMap(([specifier, path]) => {
        const source = today.get(specifier);
        if (!source) return `${specifier} is gone`;
        const [was, is] = checker.getSymbolOfSourceFile([join(folder, path), source]);
        if (!was || !is) throw new Error(`${specifier} did not load`);
        return moduleBreaks(checker, compare, was, is).map((each) => `${specifier} ${each}`);
      });
    } finally {
      api.close();
    }
  });
}

/** The released layers are renamed, so that they import each other and not today's. */
function projectOf({ entryPoints, files }: Declarations, sources: readonly string[]): Record<string, string> {
  const renamed = (text: string): string => text.replaceAll('@guildhall/', '@released/');
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    lib: ['es2023', 'es2024.string'],
    types: ['node'],
    typeRoots: [join(checkout, 'packages/web/node_modules/@types')],
    customConditions: [sourceCondition],
    allowImportingTsExtensions: true,
    noEmit: true,
    paths: Object.fromEntries(Object.entries(entryPoints).map(([name, path]) => [renamed(name), [`./${path}`]])),
  };
  return {
    ...Object.fromEntries(Object.entries(files).map(([path, text]) => [path, renamed(text)])),
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions, files: [...Object.values(entryPoints), ...sources] }),
  };
}

function moduleBreaks(checker: Checker, compare: CompareTypes, released: TypeSymbol, today: TypeSymbol): string[] {
  const resolved = (symbol: TypeSymbol): TypeSymbol =>
    symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exported = new Map(checker.getExportsOfModule(today).map((symbol) => [symbol.name, symbol]));
  const meanings = [
    [SymbolFlags.Value, (symbol: TypeSymbol) => checker.getTypeOfSymbol(symbol)],
    [SymbolFlags.Interface | SymbolFlags.TypeAlias, (symbol: TypeSymbol) => checker.getDeclaredTypeOfSymbol(symbol)],
  ] as const;

  return checker.getExportsOfModule(released).flatMap((symbol) => {
    const [was, match] = [resolved(symbol), exported.get(symbol.name)];
    const is = match && resolved(match);
    const breaks = meanings.flatMap(([meaning, typeOf]) => {
      if (!(was.flags & meaning)) return [];
      return is && is.flags & meaning ? compare(typeOf(was), typeOf(is), 'given') : ' is gone';
    });
    return breaks.map((each) => symbol.name + each);
  });
}
