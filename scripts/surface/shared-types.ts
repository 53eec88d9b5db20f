import type { JsonSchema } from '../../packages/web/src/kernel/json-schema.ts';
import { type Aliases, keyOf, objectType } from './schema-type.ts';

/** A smaller object is as easy to read where it stands. */
const fewestFields = 4;

function objectsIn(schema: JsonSchema): JsonSchema[] {
  const parts = [Object.values(schema.properties ?? {}), schema.items ?? [], schema.anyOf ?? []].flat() as JsonSchema[];
  return [
    ...(Object.keys(schema.properties ?? {}).length >= fewestFields ? [schema] : []),
    ...parts.flatMap(objectsIn),
  ];
}

/** Names each object that several answers have, after the first operation that gives it whole. */
export function sharedTypes(answers: readonly (readonly [operationId: string, schema: JsonSchema])[]): {
  aliases: Aliases;
  declarations: string;
} {
  const uses = answers.flatMap(([operationId, answer]) =>
    objectsIn(answer).map((schema, index) => ({
      schema,
      name: nameOf(operationId, schema === answer ? 'Answer' : `Part${index || ''}`),
      rank: Number(schema !== answer) + Number(!/\.get/.test(operationId)) / 2,
    })),
  );
  const shared = [
    ...Map.groupBy(
      uses.toSorted((a, b) => a.rank - b.rank),
      ({ schema }) => keyOf(schema),
    ),
  ].flatMap(([key, [first, second]]) => (first && second ? { key, ...first } : []));
  const aliases = new Map(shared.map(({ key, name }) => [key, name]));
  const declarations = shared
    .map(({ name, schema }) => `type ${name} = ${objectType(schema, aliases)};`)
    .sort()
    .join('\n\n');
  return { aliases, declarations };
}

const nameOf = (operationId: string, ending: string): string =>
  operationId.replace(/(?:^|\.)(\w)/g, (_, letter: string) => letter.toUpperCase()) + ending;
