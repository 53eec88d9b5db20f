import { namedRoles, roleChecksIn } from '../code/roles.ts';
import { defineRule } from '../rule.ts';

export const pagesAskPolicies = defineRule({
  name: 'pages-ask-policies',
  why: 'A role that is named in a page is a second policy, which the API and the next page do not share.',
  instead: "Add a question to the domain's policy, ask that, and give a template the answer.",
  subjects: ({ code }) => code.filter(({ layer, role }) => layer === 'web' && (role === 'domain' || role === 'kernel')),
  check: (file, workspace) => [
    ...roleChecksIn(file),
    ...namedRoles(file, workspace).map((node) => file.at(node, 'names a role')),
  ],
});
