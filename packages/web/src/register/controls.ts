import type { CustomField } from '@guildhall/application/contracts/register';
import { codeOptions, type Look, type Reader } from '../kernel/index.ts';

/** A blank is allowed even in a required field, so that a new one blocks no other change. The service refuses clearing it. */
export function lookOf(reader: Reader, { name, type, choices, audience, required }: CustomField): Look {
  const options =
    type === 'yesNo'
      ? codeOptions(reader, 'register.yesNo', ['true', 'false'])
      : choices.map((value) => ({ value, label: value }));
  const control = (
    {
      text: 'textarea',
      number: 'text',
      date: 'date',
      yesNo: 'select',
      choice: 'select',
      choices: 'checkboxes',
    } as const
  )[type];
  const hint = reader.t(required ? 'register.requiredAndReadBy' : 'register.readBy', {
    audience: reader.t(`field.audience.${audience}`),
  });
  return {
    label: name,
    hint,
    type: control,
    options,
    optional: true,
    rows: 2,
    half: control !== 'textarea' && control !== 'checkboxes',
  };
}

/** A form would show `false` as a blank, and a number with the wrong decimal mark. */
export const toControl = ({ decimalMark }: Reader, value: unknown): unknown =>
  typeof value === 'number'
    ? String(value).replace('.', decimalMark)
    : typeof value === 'boolean'
      ? String(value)
      : value;

/** What cannot be read is passed on as it is, for the service to refuse by its field. */
export function fromControl({ decimalMark }: Reader, { type }: CustomField, sent: unknown): unknown {
  if (typeof sent !== 'string') return sent ?? null;
  if (type === 'yesNo' && /^(true|false)$/.test(sent)) return sent === 'true';
  const mayMarkThousands = /[.,]\d{3}$/.test(sent) && !sent.includes(decimalMark);
  return type === 'number' && /^-?\d+([.,]\d+)?$/.test(sent) && !mayMarkThousands
    ? Number(sent.replace(',', '.'))
    : sent;
}
