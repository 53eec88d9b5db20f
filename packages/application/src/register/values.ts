import { hasChoices } from '@guildhall/domain/register';
import { z } from 'zod';
import type { CustomField } from '../contracts/register.ts';
import { field } from '../kernel/index.ts';

function schemaOf({ type, choices }: Pick<CustomField, 'type' | 'choices'>): z.ZodType {
  if (hasChoices({ type }))
    return type === 'choice' ? z.enum(choices) : z.array(z.enum(choices)).overwrite((all) => [...new Set(all)]);
  if (type === 'text') return field.text(2000).min(1);
  return type === 'date' ? field.localDate : type === 'number' ? z.number() : z.boolean();
}

/** The values that these fields take, by id. */
export const valuesSchema = (fields: readonly Pick<CustomField, 'id' | 'type' | 'choices'>[]): z.ZodObject =>
  z.strictObject(Object.fromEntries(fields.map((each) => [each.id, schemaOf(each).nullish()])));
