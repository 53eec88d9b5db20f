import { defineRule } from '../rule.ts';

export const domainCycles = defineRule({
  name: 'domain-cycles',
  why: 'Domains in a cycle are one domain in two folders: neither can be built or removed alone.',
  instead: 'Publish an event, or move the workflow into an orchestrating domain that owns no table.',
  subjects: ({ domains }) => domains,
  *check({ name: start, file, definition }, { domains }) {
    // A map's iterator also visits what is added meanwhile, which makes this a breadth-first search.
    const routes = new Map([[start, [start]]]);
    for (const [domain, route] of routes) {
      const allowed = domains.find(({ name }) => name === domain)?.uses.map(({ name }) => name) ?? [];
      if (allowed.includes(start)) return yield file.at(definition, [...route, start].join(' → '));
      for (const next of allowed) if (!routes.has(next)) routes.set(next, [...route, next]);
    }
  },
});
