import { propertyOf } from '../code/syntax.ts';
import { defineRule } from '../rule.ts';
import { namesAPerson } from './personal-data.ts';

export const mergedPeople = defineRule({
  name: 'merged-people',
  why: 'When two records of one person are merged, rows that no domain moves are left with someone who no longer exists.',
  instead: "Give the domain's definition a `merge`, which moves its rows with `handOver`.",
  subjects: ({ domains }) => domains,

  *check({ name, file, definition }, workspace) {
    const tables = [...(workspace.schemas.find((schema) => schema.name === name)?.migrated ?? [])];
    const holding = tables.find(([, { columns }]) => columns.keys().some((column) => namesAPerson(column, workspace)));
    if (holding && !propertyOf(definition, 'merge'))
      yield file.at(definition, `${name}.${holding[0]} stores a person's id, and ${name} has no part in a merge`);
  },
});
