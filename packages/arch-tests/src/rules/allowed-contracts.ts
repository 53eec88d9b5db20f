import { defineRule } from '../rule.ts';
import { contractUsesOf, isApplicationDomain } from '../workspace/contract-uses.ts';

export const allowedContracts = defineRule({
  name: 'allowed-contracts',
  why: 'One domain depending on another is a design decision, which should be seen in review.',
  instead: 'Allow it in `domains.json`, stitch the two in a page, or react to an event.',
  subjects: ({ code }) => code.filter(isApplicationDomain),
  check: (file, { domains }) =>
    contractUsesOf(file)
      .filter(({ domain }) => !domains.value[file.owner]?.includes(domain))
      .map((use) => file.at(use, `${file.owner} is not allowed the contract of ${use.domain}`)),
});
