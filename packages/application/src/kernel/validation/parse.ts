import { InvalidInput, type Issue } from '@guildhall/domain/kernel';
import type { z } from 'zod';

/** Checks an input against a contract's schema. Throws `InvalidInput` with a translatable issue for each bad field. */
export function parse<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input, { reportInput: true });
  if (result.success) return result.data;
  const firstByField = new Map<string, Issue>();
  for (const issue of result.error.issues.flatMap(toIssues)) {
    if (!firstByField.has(issue.field)) firstByField.set(issue.field, issue);
  }
  throw new InvalidInput([...firstByField.values()].slice(0, 100));
}

function toIssues(issue: z.core.$ZodIssue): Issue[] {
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({ field: [...issue.path, key].join('.'), code: 'validation.unknownField' }));
  }
  return [{ field: issue.path.join('.'), ...explain(issue) }];
}

const formatCodes: Readonly<Record<string, string>> = {
  email: 'validation.email',
  uuid: 'validation.id',
  date: 'validation.date',
  datetime: 'validation.instant',
};

function explain(issue: z.core.$ZodIssue): Omit<Issue, 'field'> {
  if (issue.code === 'custom') return { code: issue.message, params: issue.params };
  if (issue.input === undefined || issue.input === null || issue.input === '') return { code: 'validation.required' };
  switch (issue.code) {
    case 'too_small':
      return { code: sizeCode(issue.origin, 'tooShort', 'tooFew', 'tooSmall'), params: { min: Number(issue.minimum) } };
    case 'too_big':
      return { code: sizeCode(issue.origin, 'tooLong', 'tooMany', 'tooBig'), params: { max: Number(issue.maximum) } };
    case 'invalid_format':
      return { code: formatCodes[issue.format] ?? 'validation.format' };
    case 'invalid_value':
      return { code: 'validation.choice', params: { choices: issue.values.join(', ') } };
    case 'invalid_type':
      return { code: 'validation.type', params: { expected: issue.expected } };
    default:
      return { code: 'validation.format' };
  }
}

function sizeCode(origin: string, ofText: string, ofList: string, ofNumber: string): string {
  if (origin === 'string') return `validation.${ofText}`;
  return `validation.${origin === 'array' ? ofList : ofNumber}`;
}
