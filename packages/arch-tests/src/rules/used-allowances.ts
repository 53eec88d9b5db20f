import { defineRule } from '../rule.ts';
import { contractUsesOf, isApplicationDomain } from '../workspace/contract-uses.ts';

export const usedAllowances = defineRule({
  name: 'used-allowances',
  why: 'An allowance that nothing uses makes the domain graph untrue, and lets the dependency return unseen.',
  instead: 'Remove it from `domains.json`.',
  subjects: ({ domains }) => Object.entries(domains.value),
  *check([name, allowed], { code, domains }) {
    const uses = code.filter((file) => isApplicationDomain(file) && file.owner === name).flatMap(contractUsesOf);
    for (const [index, other] of allowed.entries()) {
      if (uses.some(({ domain }) => domain === other)) continue;
      yield domains.at([name, index], `${name} does not use the contract of ${other}`);
    }
  },
});
