import { defineRule } from '../rule.ts';
import { contractUsesOf, isApplicationDomain } from '../workspace/contract-uses.ts';

export const allowedContracts = defineRule({
  name: 'allowed-contracts',
  why: 'One domain depending on another is a design decision, which should be seen in review.',
  instead: "Add it to `uses` in the domain's wiring, stitch the two in a page, or react to an event.",
  subjects: ({ code }) => code.filter(isApplicationDomain),
  check: (file, workspace) =>
    contractUsesOf(file)
      .filter(
        ({ domain }) =>
          !workspace.domains.some(({ name, uses }) => name === file.owner && uses.some((used) => used.name === domain)),
      )
      .map((use) => file.at(use, `${file.owner} is not allowed the contract of ${use.domain}`)),
});
