import { instantOf } from '@guildhall/application/kernel';
import { textOf, type Values } from '../pages/context.ts';

export interface Option {
  readonly value: string;
  readonly label: string;
}

/** One input of a form. Its label is the message `<entity>.field.<name>`, and its hint `<entity>.hint.<name>`. */
export interface Field {
  readonly name: string;
  readonly type?:
    | 'text'
    | 'email'
    | 'tel'
    | 'password'
    | 'textarea'
    | 'date'
    | 'datetime'
    | 'monthDay'
    | 'select'
    | 'checkbox'
    | 'checkboxes';
  readonly options?: readonly Option[];
  /** Makes the field a search box over the records of the picker with this name. */
  readonly picker?: string;
  /** A blank leaves the value out. Without this, a blank is null if the schema allows that, and otherwise an error. */
  readonly optional?: boolean;
  readonly autocomplete?: string;
  readonly half?: boolean;
}

/** A stored value as the strings that its control would send. */
export function encode({ name, type }: Field, value: unknown): Values {
  if (value === undefined || value === null || value === false) return {};
  if (type === 'monthDay')
    return { [`${name}.month`]: String(value).slice(0, 2), [`${name}.day`]: String(value).slice(3) };
  return { [name]: Array.isArray(value) ? value.map(String) : String(value) };
}

/** What a control sent, as the value for the schema to check. A blank is the empty string. */
export function decode({ name, type }: Field, sent: Values, timeZone: string): unknown {
  const text = textOf(sent, name);
  switch (type) {
    case 'checkbox':
      return text !== '';
    case 'checkboxes':
      return [sent[name] ?? []].flat();
    case 'password':
      return text;
    case 'datetime':
      return instantOf(text, timeZone) ?? text;
    case 'monthDay':
      return [textOf(sent, `${name}.month`), textOf(sent, `${name}.day`)].filter(Boolean).join('-');
    default:
      return text.replaceAll('\r\n', '\n').trim();
  }
}
