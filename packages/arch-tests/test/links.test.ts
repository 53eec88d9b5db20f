import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const repository = fileURLToPath(new URL('../../..', import.meta.url));
const find = (...patterns) => globSync(patterns, { cwd: repository }).map((path) => join(path));
const pages = find('*.md', 'docs/**/*.md', '{bench,deploy,examples}/*.md', '{examples,packages}/*/*.md');
const proseOf = (page) => readFileSync(join(repository, page), 'utf8').replace(/^ *```.*?^ *```/gms, '');

/** As GitHub makes them. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

const links = pages.flatMap((page) =>
  [
    ...proseOf(page)
      .replace(/`[^`\n]*`/g, '')
      .matchAll(/(?:\]\(|src=")(?!\w+:)([^)"#]*)(?:#([^)"]*))?/g),
  ].map(([, path, anchor]) => ({ page, file: path ? join(dirname(page), path) : page, anchor })),
);

test('every relative link, anchor and picture in the Markdown resolves', () => {
  const isBroken = ({ file, anchor }) =>
    !existsSync(join(repository, file)) || (anchor !== undefined && !anchorsOf(file).includes(anchor));
  expect(links.filter(isBroken)).toEqual([]);
});

test('every page and picture under docs/ is linked from another', () => {
  const linked = new Set(links.flatMap(({ page, file }) => (page === file ? [] : file)));
  expect(find('docs/**/*.*').filter((file) => !linked.has(file))).toEqual([]);
});
