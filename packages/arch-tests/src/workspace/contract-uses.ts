import type { CodeFile, ResolvedImport } from './code-file.ts';
import { placeOf } from './place.ts';

export function isApplicationDomain({ layer, role }: CodeFile): boolean {
  return layer === 'application' && role === 'domain';
}

/** A file's imports of other domains' contracts. */
export function contractUsesOf(file: CodeFile): (ResolvedImport & { readonly domain: string })[] {
  return file.imports.flatMap((each) => {
    const place = placeOf(each.target ?? '');
    return place?.role === 'contract' && place.owner !== file.owner ? { ...each, domain: place.owner } : [];
  });
}
