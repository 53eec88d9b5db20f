import fastJson, { type AnySchema } from 'fast-json-stringify';

/**
 * Writes the fields that the schema names, and no others. It is compiled when first needed, since compiling every
 * route's would be most of the time that a start takes.
 */
export function serialiserFor(schema: unknown): (data: unknown) => string {
  let serialise: ((data: unknown) => string) | undefined;
  // Stores freeze what they hand out again, and replace it when it changes. So its text needs writing only once.
  const texts = new WeakMap<object, string>();

  return (data) => {
    serialise ??= fastJson(schema as AnySchema);
    if (typeof data !== 'object' || data === null || !Object.isFrozen(data)) return serialise(data);
    const text = texts.get(data) ?? serialise(data);
    texts.set(data, text);
    return text;
  };
}
