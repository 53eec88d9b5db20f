import { isDeepStrictEqual } from 'node:util';
import type { Parameter } from '../surface/openapi.ts';

export type Schema = Parameter['schema'];
type Compare = (was: Schema, is: Schema, path: string) => Generator<string>;

const lowerBounds = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems'];
const upperBounds = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems'];
/** No simple rule says whether a change to one of these is harmless. */
const opaque = ['format', 'pattern', 'const', 'multipleOf', 'anyOf', 'oneOf', 'allOf', 'not', '$ref'];

/** All that was accepted must still be, and must mean the same. */
export function* inputBreaks(was: Schema, is: Schema, path: string): Generator<string> {
  if (!typesFit(was, is)) yield `${path} no longer takes ${was.type ?? 'anything'}`;
  if (is.enum && !was.enum) yield `${path} takes only some values`;
  for (const key of [...lowerBounds, ...upperBounds]) {
    const sign = lowerBounds.includes(key) ? -1 : 1;
    if (key in is && !(sign * Number(is[key]) >= sign * Number(was[key]))) yield `${path} has a tighter ${key}`;
  }
  for (const key of opaque) if (key in is && differs(was, is, key)) yield `${path} has another ${key}`;
  if ('default' in was && differs(was, is, 'default')) yield `${path} has another default`;
  if (is.additionalProperties === false && was.additionalProperties !== false) yield `${path} refuses other fields`;
  for (const name of is.required ?? []) if (!was.required?.includes(name)) yield `${path}.${name} is newly required`;
  yield* partBreaks(was, is, path, inputBreaks);
}

/** All that was promised must still be there. An answer may gain fields, and an enumeration values. */
export function* answerBreaks(was: Schema, is: Schema, path: string): Generator<string> {
  if (!typesFit(is, was)) yield `${path} may now be ${is.type ?? 'anything'}`;
  for (const key of opaque) if (key in was && differs(was, is, key)) yield `${path} has another ${key}`;
  for (const name of was.required ?? []) {
    if (is.properties?.[name] && !is.required?.includes(name)) yield `${path}.${name} may now be missing`;
  }
  yield* partBreaks(was, is, path, answerBreaks);
}

function* partBreaks(was: Schema, is: Schema, path: string, compare: Compare): Generator<string> {
  for (const value of was.enum ?? []) {
    if (value !== null && is.enum && !is.enum.includes(value)) yield `${path} has lost the value ${value}`;
  }
  for (const [name, old] of Object.entries(was.properties ?? {})) {
    const next = is.properties?.[name];
    if (next) yield* compare(old, next, `${path}.${name}`);
    else yield `${path}.${name} is gone`;
  }
  for (const key of ['items', 'additionalProperties', 'propertyNames']) {
    const [old, next] = [was[key], is[key]].map((part) => (typeof part === 'object' ? (part as Schema) : undefined));
    if (old) yield* compare(old, next ?? {}, `${path}[]`);
  }
}

const differs = (was: Schema, is: Schema, key: string): boolean => !isDeepStrictEqual(was[key], is[key]);

function typesFit(source: Schema, target: Schema): boolean {
  if (!target.type) return true;
  const allowed = [target.type].flat();
  return [source.type ?? 'anything']
    .flat()
    .every((type) => allowed.includes(type) || (type === 'integer' && allowed.includes('number')));
}
