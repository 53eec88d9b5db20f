import { fileURLToPath } from 'node:url';
import pointOfView from '@fastify/view';
import { Eta } from 'eta';
import type { FastifyInstance } from 'fastify';
import { assetsOf, icon } from '../assets.ts';
import type { Part } from '../module.ts';
import { sources } from '../sources.ts';
import { present } from './components.ts';
import type { View } from './view.ts';

// Templates escape the type checker, and Eta would print a missing value as the word "undefined".
function printable(value: unknown): string {
  if (typeof value === 'string' || Number.isFinite(value) || typeof value === 'boolean') return String(value);
  throw new TypeError(`A template tried to print ${value === null ? 'null' : typeof value}`);
}

function initials(name: string): string {
  const words = name.match(/\p{L}[\p{L}\p{M}'’-]*/gu) ?? [];
  return [words[0], words.length > 1 ? words.at(-1) : ''].map((word = '') => [...word][0] ?? '').join('');
}

function createEta(more: object = {}): Eta {
  const eta = new Eta({ autoFilter: true, filterFunction: printable, rmWhitespace: true, ...more });
  const { resolvePath } = eta;
  // A domain from outside names its templates by URL.
  eta.resolvePath = (path, options) =>
    path.startsWith('file:') ? fileURLToPath(path) : resolvePath.call(eta, path, options);
  return eta;
}

const standalone = createEta({ views: fileURLToPath(sources), cache: true });

/** For a view that is not part of a page, such as a letter. */
export function renderAlone({ template, model }: View): string {
  return standalone.render(template, { model });
}

export async function registerTemplates(app: FastifyInstance, parts: readonly Part[]): Promise<void> {
  const assetUrls = Object.fromEntries(assetsOf(parts).map(({ name, url }) => [name, url]));
  await app.register(pointOfView, {
    engine: { eta: createEta() },
    root: fileURLToPath(sources),
    production: true,
    defaultContext: { icon, assetUrls, present, initials },
  });
}
