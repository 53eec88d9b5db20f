import { findNodeAtLocation, type JSONPath, type ParseError, parse, parseTree } from 'jsonc-parser';
import { z } from 'zod';
import type { Violation } from '../rule.ts';
import { readText } from './files.ts';

export interface JsonFile<Value> {
  readonly value: Value;
  /** A violation on the line of a key, or of the nearest one that exists. */
  at(location: JSONPath, message: string): Violation;
}

/** A file that the gate depends on cannot be read, so it has no verdict to give. */
export class UnreadableFile extends Error {
  readonly violation: Violation;

  constructor(violation: Violation) {
    super(violation.message);
    this.violation = violation;
  }
}

/** Few files have comments, and the built-in parser is many times as fast. */
function parsed(text: string, errors: ParseError[]): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return parse(text, errors, { allowTrailingComma: true });
  }
}

export function readJson<Value>(file: string, shape: z.ZodType<Value>): JsonFile<Value> {
  const text = readText(file);
  const atOffset = (offset: number, message: string): Violation => ({
    file,
    line: text.slice(0, offset).split('\n').length,
    message,
  });

  function at(location: JSONPath, message: string): Violation {
    const tree = parseTree(text);
    const node = tree && findNodeAtLocation(tree, location);
    return node || location.length === 0 ? atOffset(node?.offset ?? 0, message) : at(location.slice(0, -1), message);
  }

  const errors: ParseError[] = [];
  const { data, error } = shape.safeParse(parsed(text, errors));
  if (errors[0]) throw new UnreadableFile(atOffset(errors[0].offset, 'is missing, or is not valid JSON'));
  if (error) throw new UnreadableFile(at(error.issues[0]?.path as JSONPath, z.prettifyError(error)));
  return { value: data, at };
}
