import { z } from 'zod';

export interface JsonSchema {
  readonly type?: string | readonly string[];
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly required?: readonly string[];
  readonly items?: JsonSchema;
  readonly enum?: readonly unknown[];
  readonly description?: string;
  readonly [keyword: string]: unknown;
}

/** A contract's schema for OpenAPI and for the serialiser. */
export function jsonSchemaOf(schema: z.ZodType, io: 'input' | 'output'): JsonSchema {
  const { $schema: _, ...json } = z.toJSONSchema(schema, { io });
  return simplify(json) as JsonSchema;
}

// A nullable value becomes a list of types, since the serialiser would try each `anyOf` branch with a validator.
// Patterns that only restate a format are dropped.
function simplify(node: unknown): unknown {
  if (Array.isArray(node)) return node.map(simplify);
  if (typeof node !== 'object' || node === null) return node;
  const entries = Object.entries(node).map(([keyword, value]) => [keyword, simplify(value)]);
  const { anyOf, readOnly: _, ...rest } = Object.fromEntries(entries) as JsonSchema & { anyOf?: JsonSchema[] };
  const [value, other] = anyOf ?? [];
  if (anyOf?.length === 2 && other?.type === 'null' && typeof value?.type === 'string') {
    return { ...value, ...rest, type: [value.type, 'null'], ...(value.enum && { enum: [...value.enum, null] }) };
  }
  const { pattern: __, ...withoutPattern } = rest;
  return { ...(typeof rest.format === 'string' ? withoutPattern : rest), ...(anyOf && { anyOf }) };
}
