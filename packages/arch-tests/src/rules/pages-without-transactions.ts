import { defineRule } from '../rule.ts';
import { isPage } from '../workspace/place.ts';

const openers = new Set(['unitOfWork', 'UnitOfWork', 'Kernel', 'Idempotency']);

export const pagesWithoutTransactions = defineRule({
  name: 'pages-without-transactions',
  why: 'Changes that a page joins together are a use case which the API, jobs and programs do not have.',
  instead: 'Make them one method of a service, and call that.',
  subjects: ({ code }) => code.filter(isPage),
  check: (file) =>
    file
      .all('Identifier')
      .filter(({ name }) => openers.has(name))
      .map((node) => file.at(node, `takes ${node.name}`)),
});
