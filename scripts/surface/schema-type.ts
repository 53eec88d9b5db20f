import type { JsonSchema } from '../../packages/web/src/kernel/json-schema.ts';

const indented = (lines: readonly string[]): string => lines.join('\n').replace(/^(?=.)/gm, '  ');

export const block = (members: readonly string[]): string => `{\n${indented(members)}\n}`;

export const documented = (description: string | undefined, member: string): string =>
  description ? `/** ${description.replaceAll('*/', '*\\/')} */\n${member}` : member;

/** Names for object types, by `keyOf` their schemas. */
export type Aliases = ReadonlyMap<string, string>;

export const keyOf = ({ properties, required }: JsonSchema): string => JSON.stringify([properties, required]);

/** The TypeScript type of what a JSON Schema admits. */
export function typeOf(schema: JsonSchema, aliases?: Aliases): string {
  if (schema.$ref) throw new Error(`The client cannot type a schema that refers to another: ${schema.$ref}`);
  const alternatives = (schema.anyOf ?? schema.oneOf) as readonly JsonSchema[] | undefined;
  if (alternatives) return alternatives.map((each) => typeOf(each, aliases)).join(' | ');
  if (schema.allOf)
    return (schema.allOf as readonly JsonSchema[]).map((part) => `(${typeOf(part, aliases)})`).join(' & ');
  const values = 'const' in schema ? [schema.const] : schema.enum;
  if (values) return values.map((value) => JSON.stringify(value)).join(' | ') || 'never';
  return [schema.type ?? 'unknown']
    .flat()
    .map((type) =>
      type === 'object'
        ? (aliases?.get(keyOf(schema)) ?? objectType(schema, aliases))
        : type === 'array'
          ? arrayType(schema, aliases)
          : scalarType(type),
    )
    .join(' | ');
}

const scalarType = (type: string): string => (type === 'integer' ? 'number' : type);

function arrayType({ items = {}, prefixItems }: JsonSchema, aliases?: Aliases): string {
  if (prefixItems)
    return `readonly [${(prefixItems as readonly JsonSchema[]).map((each) => typeOf(each, aliases)).join(', ')}]`;
  return `ReadonlyArray<${typeOf(items, aliases)}>`;
}

export function objectType(
  { properties = {}, required = [], additionalProperties = {} }: JsonSchema,
  aliases?: Aliases,
): string {
  const members = Object.entries(properties).map(([name, schema]) => {
    const key = /^[a-z]\w*$/i.test(name) ? name : JSON.stringify(name);
    return documented(schema.description, `${key}${required.includes(name) ? '' : '?'}: ${typeOf(schema, aliases)};`);
  });
  if (members.length > 0) return block(members);
  return `Record<string, ${additionalProperties === false ? 'never' : typeOf(additionalProperties as JsonSchema)}>`;
}
