import { instantOf, localDateTimeOf } from '@guildhall/application/kernel';
import { type AddressPurpose, ExpectedError, fromDecimal, type Money, toDecimal } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import { decodeAddress, encodeAddress } from '../addresses/values.ts';
import type { Reader } from '../language/reader.ts';
import { textOf, type Values } from '../pages/context.ts';
import type { View } from '../pages/view.ts';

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
    | 'integer'
    /** Short texts in one box, with commas between. */
    | 'list'
    | 'money'
    | 'percent'
    | 'file'
    | 'time'
    | 'date'
    | 'datetime'
    | 'monthDay'
    | 'address'
    | 'select'
    | 'checkbox'
    | 'checkboxes';
  /** In place of the message, for a field that someone has named on the site. */
  readonly label?: string;
  readonly hint?: string | undefined;
  readonly options?: readonly Option[];
  /** Makes the field a search box over the records of the picker with this name. */
  readonly picker?: string;
  /** For a picker: what choosing no record is called. By default, "Nobody". */
  readonly none?: string;
  /** A blank leaves the value out. Without this, a blank is null if the schema allows that, and otherwise an error. */
  readonly optional?: boolean;
  /** For an address: offers only the places that are open for this. */
  readonly purpose?: AddressPurpose;
  /** For money. */
  readonly currency?: string;
  /** For a date and time that is not in the organisation's zone. */
  readonly timeZone?: string;
  /** For a file: the types that the browser should offer. */
  readonly accept?: string;
  /** Draws the control with a template of the domain's own. It must send one value under the field's name. */
  readonly view?: View;
  /** For a textarea: how many lines it shows. */
  readonly rows?: number;
  readonly autocomplete?: string;
  readonly half?: boolean;
}

/** How a field looks. False leaves it out, in so many words. */
export type Look = Omit<Field, 'name'> | false;

/** A look for each field of an input, in the form's order. A field that the contract gains must be added here. */
export type Fields<Schema extends z.ZodType> = {
  readonly [Name in Exclude<keyof z.input<Schema>, 'version'>]: Look;
};

/** The entries that are not left out, each with its name. */
export function named<Entry extends object>(
  entries: Readonly<Record<string, Entry | false>>,
): (Entry & { name: string })[] {
  return Object.entries(entries).flatMap(([name, entry]) => (entry ? [{ ...entry, name }] : []));
}

/** Stands for what was typed and cannot be made into a value. */
export class Unreadable extends ExpectedError {}

// Either mark will do, except before three digits, where the one that is not the reader's could mark thousands.
function readMoney(text: string, currency: string, { decimalMark }: Reader): Money | Unreadable {
  const isAmbiguous = /[.,]\d{3}$/.test(text) && !text.includes(decimalMark);
  const money = isAmbiguous ? undefined : fromDecimal(text.replace(',', '.'), currency);
  return (
    money ??
    new Unreadable('validation.money', { example: toDecimal({ amount: 123_450, currency }).replace('.', decimalMark) })
  );
}

/** A stored value as the strings that its control would send. */
export function encode({ name, type, timeZone }: Field, value: unknown, reader: Reader): Values {
  if (value === undefined || value === null || value === false) return {};
  if (type === 'list') return { [name]: (value as string[]).join(', ') };
  if (type === 'address') return encodeAddress(name, value);
  if (type === 'money') return { [name]: toDecimal(value as Money).replace('.', reader.decimalMark) };
  if (type === 'percent') return { [name]: String(value).replace('.', reader.decimalMark) };
  if (type === 'datetime') return { [name]: localDateTimeOf(String(value), timeZone ?? reader.timeZone) };
  if (type === 'monthDay')
    return { [`${name}.month`]: String(value).slice(0, 2), [`${name}.day`]: String(value).slice(3) };
  return { [name]: Array.isArray(value) ? value.map(String) : String(value) };
}

/** What a control sent, as the value for the schema to check. A blank is the empty string. */
export function decode({ name, type, currency = '', timeZone }: Field, sent: Values, reader: Reader): unknown {
  const text = textOf(sent, name);
  switch (type) {
    case 'checkbox':
      return text !== '';
    case 'checkboxes':
      return [sent[name] ?? []].flat();
    case 'list':
      return text.split(',').flatMap((part) => part.trim() || []);
    case 'address':
      return decodeAddress(name, sent);
    case 'password':
      return text;
    case 'datetime':
      return instantOf(text, timeZone ?? reader.timeZone) ?? text;
    case 'integer':
      return /^\s*-?\d+\s*$/.test(text) ? Number(text) : text.trim() && new Unreadable('validation.wholeNumber');
    case 'percent':
      return /^\s*\d+([.,]\d+)?\s*%?\s*$/.test(text)
        ? Number.parseFloat(text.replace(',', '.'))
        : text.trim() && new Unreadable('validation.percent');
    case 'money':
      return text.trim() && readMoney(text.trim(), currency, reader);
    case 'file':
      return (
        textOf(sent, `${name}.name`) && { name: textOf(sent, `${name}.name`), content: textOf(sent, `${name}.content`) }
      );
    case 'monthDay':
      return [textOf(sent, `${name}.month`), textOf(sent, `${name}.day`)].filter(Boolean).join('-');
    default:
      return text.replaceAll('\r\n', '\n').trim();
  }
}
