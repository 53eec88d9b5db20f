import { isPure, type Layer, layers } from '../layers.ts';

/** Where a source file stands in the architecture. */
export interface Place {
  readonly layer: Layer;
  /** `stray` is for a file that belongs to nothing. */
  readonly role: 'domain' | 'contract' | 'kernel' | 'main' | 'client' | 'released' | 'stray';
  /** The domain, `kernel`, `main`, `client` or `released`. In infrastructure, this is also the name of the schema. */
  readonly owner: string;
  /** The path within the owner's folder. */
  readonly name: string;
}

export function placeOf(path: string): Place | undefined {
  const [top, packageName, src, folder = '', ...rest] = path.split('/');
  const layer = layers.find((each) => each === packageName);
  if (top !== 'packages' || !layer || src !== 'src') return undefined;
  const name = rest.join('/');
  if (name === '') return { layer, role: 'stray', owner: '', name: folder };
  if (folder === 'kernel') return { layer, role: 'kernel', owner: folder, name };
  if (layer === 'web' && (folder === 'main' || folder === 'client'))
    return { layer, role: folder, owner: folder, name };
  if (layer === 'application' && folder === 'released') return { layer, role: folder, owner: folder, name };
  if (layer !== 'application' || folder !== 'contracts') return { layer, role: 'domain', owner: folder, name };
  return { layer, role: rest.length === 1 ? 'contract' : 'stray', owner: name.replace(/\.\w+$/, ''), name };
}

export function belongsToDomain({ role }: Place): boolean {
  return role === 'domain' || role === 'contract';
}

export function isTables({ layer, name }: Place): boolean {
  return layer === 'infrastructure' && name === 'tables.ts';
}

export function isRepository({ layer, name }: Place): boolean {
  return layer === 'infrastructure' && /^([^/]+-)?repository\.ts$/.test(name);
}

export function isPolicy({ layer, role, name }: Place): boolean {
  return layer === 'application' && role === 'domain' && /^([^/]+-)?policy\.ts$/.test(name);
}

export function isBrowserCode({ layer, name }: Place): boolean {
  return layer === 'web' && /^assets\/.*\.js$/.test(name);
}

/** A domain's pages, routes and templates. */
export function isPage({ layer, role }: Place): boolean {
  return layer === 'web' && role === 'domain';
}

/** A domain's entities and use cases. */
export function isServiceCode(place: Place): boolean {
  return isPure(place.layer) && place.role === 'domain' && !isPolicy(place);
}
