import { type Language, parse } from '@guildhall/application/kernel';
import type { z } from 'zod';
import { jsonSchemaOf } from './json-schema.ts';

type Convert = (text: unknown) => unknown;

// What cannot be converted is left as it is, for the schema to complain about.
const converters: Readonly<Record<string, Convert>> = {
  integer: (text) => (typeof text === 'string' && /^-?\d+$/.test(text) ? Number(text) : text),
  boolean: (text) => (text === 'true' || text === 'false' ? text === 'true' : text),
};

const plans = new WeakMap<z.ZodType, readonly (readonly [string, Convert | undefined])[]>();

/** Reads a query string by a contract's schema. An empty parameter counts as absent, and an unknown one is ignored. */
export function parseQuery<Schema extends z.ZodType>(
  schema: Schema,
  query: unknown,
  language: Language,
): z.output<Schema> {
  let plan = plans.get(schema);
  if (!plan) {
    const properties = Object.entries(jsonSchemaOf(schema, 'input').properties ?? {});
    plan = properties.map(([name, { type }]) => [name, converters[String(type)]] as const);
    plans.set(schema, plan);
  }
  const input: Record<string, unknown> = { language };
  for (const [name, convert] of plan) {
    const text = (query as Record<string, unknown>)[name];
    if (text !== undefined && text !== '') input[name] = convert ? convert(text) : text;
  }
  return parse(schema, input);
}
