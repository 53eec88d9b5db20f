import { expect, test } from 'vitest';
import { z } from 'zod';
import { typeOf } from '../../../../scripts/surface/schema-type.ts';
import { jsonSchemaOf } from '../../src/kernel/json-schema.ts';

test.for([
  ['number | null', z.int().nullable()],
  ['"a" | "b" | null', z.enum(['a', 'b']).nullable()],
  ['ReadonlyArray<string | boolean>', z.array(z.union([z.string(), z.boolean()]))],
  ['readonly [number, string]', z.tuple([z.number(), z.string()])],
  ['Record<string, unknown>', z.record(z.string(), z.unknown())],
  ['Record<string, never>', z.strictObject({})],
  [
    '{ /** Why. */ a: string; "b-c"?: number; }',
    z.object({ a: z.string().describe('Why.'), 'b-c': z.int().default(1) }),
  ],
  [
    '{ kind: "x"; } | { kind: "y"; }',
    z.discriminatedUnion('kind', [z.object({ kind: z.literal('x') }), z.object({ kind: z.literal('y') })]),
  ],
])("a contract's schema becomes %s", ([type, schema]) => {
  expect(typeOf(jsonSchemaOf(schema, 'input')).replace(/\s+/g, ' ')).toBe(type);
});
