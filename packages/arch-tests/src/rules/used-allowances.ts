import { readsOf } from '../code/syntax.ts';
import { defineRule } from '../rule.ts';
import { contractUsesOf, isApplicationDomain } from '../workspace/contract-uses.ts';

export const usedAllowances = defineRule({
  name: 'used-allowances',
  why: 'An allowance that nothing uses makes the domain graph untrue, and lets the dependency return unseen.',
  instead: 'Remove it from `uses`.',
  subjects: ({ domains }) => domains,
  *check({ name, file, uses }, { code }) {
    const called = code.filter((each) => isApplicationDomain(each) && each.owner === name).flatMap(contractUsesOf);
    // The wiring may also hand a service to a port.
    const handedOn = (other: string): boolean => readsOf(file, [other]).length > 0;
    for (const { name: other, node } of uses) {
      if (!called.some(({ domain }) => domain === other) && !handedOn(other))
        yield file.at(node, `${name} does not use the contract of ${other}`);
    }
  },
});
