import { parse } from '@guildhall/application/kernel';
import { InvalidInput, type Issue } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import { unseenRegions } from '../addresses/controls.ts';
import { type PageContext, textOf } from '../pages/context.ts';
import { acceptsNull } from './controls.ts';
import { decode, type Field, Unreadable } from './field.ts';
import { pick } from './picker.ts';

/** Turns a sent form into the input of its contract, or throws an issue for every field that is wrong. */
export async function readSubmission<Schema extends z.ZodObject>(
  context: PageContext,
  schema: Schema,
  fields: readonly Field[],
): Promise<z.output<Schema>> {
  const version = textOf(context.body, 'version');
  const input: Record<string, unknown> = version && 'version' in schema.shape ? { version: Number(version) } : {};
  const issues: Issue[] = [];

  for (const field of fields) {
    const picked = field.picker ? await pick(context, field.name, field.picker, context.body) : undefined;
    if (picked?.unsettled) issues.push({ field: field.name, code: 'form.pickOne' });
    if (field.type === 'address') issues.push(...(await unseenRegions(context, field)));
    const value = picked ? picked.value : decode(field, context.body, context);
    if (value instanceof Unreadable) issues.push({ field: field.name, code: value.code, params: value.params });
    if (value === '' && field.optional) continue;
    input[field.name] = value === '' && acceptsNull(schema, field) ? null : value;
  }

  try {
    const parsed = parse(schema, input);
    if (issues.length === 0) return parsed;
  } catch (error) {
    if (!(error instanceof InvalidInput)) throw error;
    issues.push(...error.issues);
  }
  throw new InvalidInput(issues);
}
