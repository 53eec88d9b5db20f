import { byText } from '@guildhall/application/kernel';
import type { Reader } from '../language/reader.ts';
import { teamCell } from '../pages/components.ts';
import type { Option } from './field.ts';

/** Codes with their messages, `<prefix>.<code>`, in the given order. */
export function codeOptions({ t }: Reader, prefix: string, codes: readonly string[]): Option[] {
  return codes.map((value) => ({ value, label: t(`${prefix}.${value}`) }));
}

export function sortedOptions({ language }: Reader, options: readonly Option[]): Option[] {
  return options.toSorted(byText(({ label }) => label, language));
}

/** The platform lists one name for each zone, so the current one is added in case it goes by another. */
export function timeZoneOptions(current: string = 'UTC'): Option[] {
  const zones = new Set(['UTC', current, ...Intl.supportedValuesOf('timeZone')]);
  return [...zones].map((value) => ({ value, label: value.replaceAll('_', ' ') }));
}

export function currencyOptions(reader: Reader): Option[] {
  return Intl.supportedValuesOf('currency').map((value) => ({
    value,
    label: `${value} · ${reader.nameOf('currency', value)}`,
  }));
}

export function teamOptions(reader: Reader, teams: readonly Parameters<typeof teamCell>[1][]): Option[] {
  return teams.map((team) => ({ value: team.id, label: teamCell(reader, team).text }));
}

/** Without an option of its own, a value that is deleted or hidden would be dropped by any edit. */
export function keeping(
  options: readonly Option[],
  value: string | null | undefined,
  label: string,
): readonly Option[] {
  return value && !options.some((option) => option.value === value) ? [{ value, label }, ...options] : options;
}
