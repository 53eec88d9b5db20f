import { fileURLToPath } from 'node:url';
import pointOfView from '@fastify/view';
import { Eta } from 'eta';
import type { FastifyInstance } from 'fastify';
import { assetUrls, icon } from '../assets.ts';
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

const settings = { autoFilter: true, filterFunction: printable, rmWhitespace: true };
const standalone = new Eta({ ...settings, views: fileURLToPath(sources), cache: true });

/** For a view that is not part of a page, such as a letter. */
export function renderAlone({ template, model }: View): string {
  return standalone.render(template, { model });
}

export async function registerTemplates(app: FastifyInstance): Promise<void> {
  await app.register(pointOfView, {
    engine: { eta: new Eta(settings) },
    root: fileURLToPath(sources),
    production: true,
    defaultContext: { icon, assetUrls, present, initials },
  });
}
