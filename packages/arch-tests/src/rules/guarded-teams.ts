import { propertyOf } from '../code/syntax.ts';
import { defineRule } from '../rule.ts';

export const guardedTeams = defineRule({
  name: 'guarded-teams',
  why: 'What belongs to a hidden team is hidden with it, and a page that holds the whole service would have to remember that.',
  instead: "Give the domain's definition a `guard`, so that pages read through `seenBy(actor)`.",
  subjects: ({ domains }) => domains,
  *check({ name, file, definition }, { schemas }) {
    const tables = [...(schemas.find((schema) => schema.name === name)?.migrated ?? [])];
    const bound = tables.find(([, { columns }]) => columns.keys().some((column) => /(^|_)team_ids?$/.test(column)));
    if (bound && !propertyOf(definition, 'guard'))
      yield file.at(definition, `${name}.${bound[0]} belongs to teams, and ${name} has no guard`);
  },
});
