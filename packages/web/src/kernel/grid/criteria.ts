import type { Condition, Label } from '@guildhall/application/kernel';
import type { Reader } from '../language/reader.ts';
import { textOf, type Values } from '../pages/context.ts';
import type { Filter } from './filters.ts';

/** In a page's address, a condition's value goes under its name with this in front. */
const prefix = 'if.';

export const labelText = ({ t }: Pick<Reader, 't'>, label: Label): string =>
  typeof label === 'string' ? label : t(label.key, label.params as Record<string, string>);

/** Those that nobody offers are kept too, to be refused: dropping one would widen the list. */
export function criteriaIn(query: Values): Record<string, string> {
  const names = Object.keys(query).filter((name) => name.startsWith(prefix) && textOf(query, name).trim());
  return Object.fromEntries(names.map((name) => [name.slice(prefix.length), textOf(query, name).trim()]));
}

export function conditionFilters(reader: Reader, conditions: readonly Condition[]): Record<string, Filter> {
  return Object.fromEntries(
    conditions.map(({ name, label, choices }) => [
      prefix + name,
      {
        label: labelText(reader, label),
        any: reader.t('grid.all'),
        options: choices?.map((choice) => ({ value: choice.value, label: labelText(reader, choice.label) })),
      },
    ]),
  );
}
