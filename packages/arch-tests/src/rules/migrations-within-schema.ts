import { defineRule } from '../rule.ts';
import { trespassOf } from '../sql/reference.ts';

export const migrationsWithinSchema = defineRule({
  name: 'migrations-within-schema',
  why: 'A foreign key, view or trigger across schemas means that neither domain can migrate alone.',
  instead: "Keep the other domain's id in a plain column, and write every name with this domain's schema.",
  subjects: ({ schemas }) => schemas.flatMap(({ name, migrations }) => migrations.map((each) => ({ ...each, name }))),
  *check({ name, path, references }) {
    for (const reference of references) {
      const message = trespassOf(name, reference);
      if (message) yield { file: path, line: reference.line, message };
    }
  },
});
