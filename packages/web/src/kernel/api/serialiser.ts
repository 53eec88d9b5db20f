import fastJson, { type AnySchema } from 'fast-json-stringify';
import { z } from 'zod';
import { jsonSchemaOf } from '../json-schema.ts';

/** Writes the fields that the schema names, and no others. */
export function serialiserFor(schema: z.ZodType = z.null()): (data: unknown) => string | Buffer {
  let serialise: ((data: unknown) => string) | undefined;
  // Stores freeze what they hand out again, and replace it when it changes. So its text needs writing and encoding only once.
  const texts = new WeakMap<object, Buffer>();

  return (data) => {
    serialise ??= fastJson(jsonSchemaOf(schema, 'output') as AnySchema);
    if (typeof data !== 'object' || data === null || !Object.isFrozen(data)) return serialise(data);
    const text = texts.get(data) ?? Buffer.from(serialise(data));
    texts.set(data, text);
    return text;
  };
}
