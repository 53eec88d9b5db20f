import { readsOf } from '../code/syntax.ts';
import { sqlIn } from '../database/source-sql.ts';
import { defineRule } from '../rule.ts';
import { tokensOf } from '../sql/fragments.ts';
import { isRepository, isTables } from '../workspace/place.ts';

const clocks = ['Clock', 'Kernel', 'systemClock'];
const keywords = /^(current_(timestamp|date|time)|localtime(stamp)?|'(now|today|tomorrow|yesterday)')$/i;
const functions = /^(now|timeofday|(clock|statement|transaction)_timestamp)$/i;

/** By its tokens, so that a word in a string or a comment does not count. */
function readsTime(sql: string): boolean {
  if (!/now|time|today|tomorrow|yesterday|current_/i.test(sql)) return false;
  return tokensOf(sql).some(
    ({ text }, index, all) => keywords.test(text) || (functions.test(text) && all[index + 1]?.text === '('),
  );
}

export const repositoriesWithoutClock = defineRule({
  name: 'repositories-without-clock',
  why: "A repository that knows the time holds a business rule, and the database's time is not the one that tests control.",
  instead: 'Let the service read the clock, and pass the instant as an argument.',
  subjects: ({ code }) => code.filter((file) => file.role === 'domain' && (isRepository(file) || isTables(file))),
  check: (file, workspace) => [
    ...file.imports
      .filter(({ names }) => names?.some((name) => clocks.includes(name)))
      .map((each) => file.at(each, 'takes the clock')),
    ...readsOf(file, ['now', 'defaultNow'])
      .filter(({ type, parent }) => type === 'MemberExpression' && parent?.type === 'CallExpression')
      .map((node) => file.at(node, 'reads a clock')),
    ...sqlIn(workspace, file)
      .filter(({ sql }) => readsTime(sql))
      .map(({ node }) => file.at(node, "reads the database's clock")),
  ],
});
