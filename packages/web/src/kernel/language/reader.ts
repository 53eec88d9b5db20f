import type { Language } from '@guildhall/application/kernel';
import { decimalsOf, type Instant, type LocalDate, type Money, toDecimal } from '@guildhall/domain/kernel';
import type { Messages } from './catalogue.ts';

/** Puts things into one language, and times into the organisation's zone. */
export interface Reader extends Messages {
  readonly language: Language;
  readonly timeZone: string;
  date(date: LocalDate): string;
  /** `Sat 30 Mar`, for what people plan by the day of the week. */
  weekday(date: LocalDate): string;
  /** The day on which an instant falls. */
  day(instant: Instant): string;
  dateTime(instant: Instant): string;
  /** Formats `MM-DD`. */
  monthDay(monthDay: string): string;
  month(month: number): string;
  number(value: number): string;
  money(money: Money): string;
  readonly decimalMark: string;
  time(instant: Instant): string;
  /** The same reader, for times that belong to another zone. */
  inZone(timeZone: string): Reader;
  list(items: readonly string[]): string;
  /** The name of a language or a currency. */
  nameOf(type: 'language' | 'currency', code: string): string;
}

export function createReader(
  messages: Messages,
  language: Language,
  timeZone: string,
  inZone: Reader['inZone'],
): Reader {
  const locale = language === 'en' ? 'en-GB' : language;
  function formatter(options: Intl.DateTimeFormatOptions): (iso: string) => string {
    const { format } = new Intl.DateTimeFormat(locale, options);
    return (iso) => format(Date.parse(iso));
  }
  const monthDay = formatter({ month: 'long', day: 'numeric', timeZone: 'UTC' });
  const month = formatter({ month: 'long', timeZone: 'UTC' });
  const currencies = new Map<string, Intl.NumberFormat>();
  const lists = new Intl.ListFormat(locale);
  const names = {
    language: new Intl.DisplayNames(locale, { type: 'language' }),
    currency: new Intl.DisplayNames(locale, { type: 'currency' }),
  };

  return {
    ...messages,
    language,
    timeZone,
    date: formatter({ dateStyle: 'medium', timeZone: 'UTC' }),
    weekday: formatter({ weekday: 'short', day: 'numeric', month: 'short', timeZone: 'UTC' }),
    day: formatter({ dateStyle: 'medium', timeZone }),
    dateTime: formatter({ dateStyle: 'medium', timeStyle: 'short', timeZone }),
    // A leap year, so that 29 February exists.
    monthDay: (value) => monthDay(`2000-${value}`),
    month: (number) => month(`2000-${String(number).padStart(2, '0')}-01`),
    number: new Intl.NumberFormat(locale).format,
    money(money) {
      const places = decimalsOf(money.currency);
      const format =
        currencies.get(money.currency) ??
        new Intl.NumberFormat(locale, {
          style: 'currency',
          currency: money.currency,
          minimumFractionDigits: places,
          maximumFractionDigits: places,
        });
      currencies.set(money.currency, format);
      return format.format(toDecimal(money) as `${number}`);
    },
    decimalMark: (1.5).toLocaleString(locale).charAt(1),
    time: formatter({ timeStyle: 'short', timeZone }),
    inZone,
    list: (items) => lists.format(items),
    nameOf: (type, code) => names[type].of(code) ?? code,
  };
}
