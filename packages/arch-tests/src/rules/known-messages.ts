import { z } from 'zod';
import { type Mention, messageKeysIn } from '../code/message-keys.ts';
import { defineRule, type Violation } from '../rule.ts';
import { exists, type SourceFile } from '../workspace/files.ts';
import { readJson } from '../workspace/json.ts';
import { remember } from '../workspace/memory.ts';
import type { Workspace } from '../workspace/workspace.ts';

const messages = z.record(z.string(), z.string());
const isLocale = ({ layer, name }: SourceFile): boolean => layer === 'web' && /^locales\/[a-z]{2}\.json$/.test(name);
const keysIn = (path: string): string[] =>
  remember(`messages ${path}`, () => (exists(path) ? Object.keys(readJson(path, messages).value) : []));

/** Each folder has every key in every language that any folder has. */
function* untranslated(locales: readonly SourceFile[]): Generator<Violation> {
  const names = new Set(locales.map(({ name }) => name));
  for (const [folder, own] of Map.groupBy(locales, ({ path, name }) => path.slice(0, -name.length))) {
    const all = new Set(own.flatMap(({ path }) => keysIn(path)));
    for (const name of names) {
      const missing = all.difference(new Set(keysIn(folder + name)));
      if (missing.size > 0) yield { file: folder + name, line: 1, message: `lacks ${[...missing].join(', ')}` };
    }
  }
}

function* unknown(locales: readonly SourceFile[], workspace: Workspace): Generator<Violation> {
  const keys = new Set(locales.flatMap(({ path }) => keysIn(path)));
  const families = new Set(
    [...keys].flatMap((key) => [...key.matchAll(/\./g)].map(({ index }) => key.slice(0, index))),
  );
  function isKnown({ key, as }: Mention): boolean {
    if (as === 'start') return !key.includes('.') || families.has(key.slice(0, key.lastIndexOf('.')));
    return (
      keys.has(key) ||
      (as === 'likely' && (keys.has(`action.${key}`) || families.has(key) || !families.has(key.split('.')[0] ?? '')))
    );
  }
  for (const file of workspace.code.filter(({ role }) => role !== 'client')) {
    for (const mention of remember(`message keys ${file.path}`, () => messageKeysIn(file, workspace))) {
      if (!isKnown(mention)) yield file.at(mention, `there is no message ${mention.key}`);
    }
  }
}

export const knownMessages = defineRule({
  name: 'known-messages',
  why: 'A missing message is an error page for whoever first meets that field, refusal or language.',
  instead: "Add it to the domain's `locales`, in every language.",
  subjects: ({ files }) => (files.some(isLocale) ? [files.filter(isLocale)] : []),
  check: (locales, workspace) => [...untranslated(locales), ...unknown(locales, workspace)],
});
