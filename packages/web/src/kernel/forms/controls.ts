import type { Issue } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import { type AddressControls, addressControls } from '../addresses/controls.ts';
import { type PageContext, textOf, type Values } from '../pages/context.ts';
import type { Field, Option } from './field.ts';
import { type Picked, pick } from './picker.ts';

/** A field, ready to draw. */
export interface Control extends Field {
  readonly label: string;
  readonly hint: string | undefined;
  readonly required: boolean;
  readonly value: string;
  readonly values: readonly string[];
  readonly picked: Picked | undefined;
  readonly address: AddressControls | undefined;
  readonly parts: readonly { name: string; label: string; value: string; options: readonly Option[] }[];
}

export const acceptsNull = (schema: z.ZodObject, { name }: Field): boolean =>
  (schema.shape[name] as z.ZodType | undefined)?.safeParse(null).success ?? false;

const upTo = (count: number, label: (number: number) => string): Option[] =>
  Array.from({ length: count }, (_, index) => ({ value: String(index + 1).padStart(2, '0'), label: label(index + 1) }));

export async function controlOf(
  context: PageContext,
  form: { entity: string; schema: z.ZodObject },
  field: Field,
  sent: Values,
  issues?: readonly Issue[],
): Promise<Control> {
  const { t, has } = context;
  const { name, type = 'text', picker } = field;
  const part = (unit: string, options: Option[]): Control['parts'][number] => ({
    name: `${name}.${unit}`,
    label: t(`form.${unit}`),
    value: textOf(sent, `${name}.${unit}`),
    options,
  });
  const required = !field.optional && !/^(checkbox|list)/.test(type) && !acceptsNull(form.schema, field);
  return {
    ...field,
    type,
    label: field.label ?? t(`${form.entity}.field.${name}`),
    hint: has(`${form.entity}.hint.${name}`) ? t(`${form.entity}.hint.${name}`) : field.hint,
    required,
    // A password is never sent back to the browser.
    value: type === 'password' ? '' : textOf(sent, name),
    values: [sent[name] ?? []].flat(),
    picked: picker ? await pick(context, name, picker, sent) : undefined,
    address: type === 'address' ? await addressControls(context, { ...field, required }, sent, issues) : undefined,
    parts: type === 'monthDay' ? [part('day', upTo(31, String)), part('month', upTo(12, context.month))] : [],
  };
}
