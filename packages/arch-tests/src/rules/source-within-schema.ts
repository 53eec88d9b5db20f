import { textOf } from '../code/constants.ts';
import { calleeNameOf } from '../code/syntax.ts';
import { sqlReferencesIn } from '../database/source-sql.ts';
import { defineRule } from '../rule.ts';
import { trespassOf } from '../sql/reference.ts';

export const sourceWithinSchema = defineRule({
  name: 'source-within-schema',
  why: 'SQL that reaches into another schema ties two domains together where no import shows it.',
  instead: "Ask the other domain's service, with one `getByIds`, and stitch the results in memory.",
  subjects: ({ code }) => code.filter(({ layer }) => layer === 'infrastructure'),
  *check(file, workspace) {
    for (const reference of sqlReferencesIn(workspace, file)) {
      // The kernel also works with the catalogue and with libraries' schemas.
      if (file.role === 'kernel' && !workspace.owners.includes(reference.schema ?? '')) continue;
      const trespass = trespassOf(file.owner, reference);
      if (trespass) yield file.at(reference, trespass);
    }
    for (const call of file.role === 'kernel' ? [] : file.all('CallExpression')) {
      const [schema] = calleeNameOf(call) === 'builderFor' ? call.arguments : [];
      if (schema && textOf(schema, () => '?') !== file.owner)
        yield file.at(call, `builderFor must name '${file.owner}'`);
    }
  },
});
