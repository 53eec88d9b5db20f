import type { Language } from '@guildhall/application/kernel';
import type { Instant, LocalDate } from '@guildhall/domain/kernel';
import type { Catalogue, Messages } from './catalogue.ts';

/** Puts things into one language, and times into the organisation's zone. */
export interface Reader extends Messages {
  readonly language: Language;
  readonly timeZone: string;
  date(date: LocalDate): string;
  /** The day on which an instant falls. */
  day(instant: Instant): string;
  dateTime(instant: Instant): string;
  /** Formats `MM-DD`. */
  monthDay(monthDay: string): string;
  month(month: number): string;
  number(value: number): string;
  list(items: readonly string[]): string;
  /** The name of a language or a currency. */
  nameOf(type: 'language' | 'currency', code: string): string;
}

/** Formatters are slow to build, so there is one reader for each language and zone. */
export function createReaders(catalogue: Catalogue): (language: Language, timeZone: string) => Reader {
  const readers = new Map<string, Reader>();
  return (language, timeZone) => {
    const reader = readers.get(`${language} ${timeZone}`) ?? createReader(catalogue[language], language, timeZone);
    readers.set(`${language} ${timeZone}`, reader);
    return reader;
  };
}

function createReader(messages: Messages, language: Language, timeZone: string): Reader {
  const locale = language === 'en' ? 'en-GB' : language;
  function formatter(options: Intl.DateTimeFormatOptions): (iso: string) => string {
    const { format } = new Intl.DateTimeFormat(locale, options);
    return (iso) => format(Date.parse(iso));
  }
  const monthDay = formatter({ month: 'long', day: 'numeric', timeZone: 'UTC' });
  const month = formatter({ month: 'long', timeZone: 'UTC' });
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
    day: formatter({ dateStyle: 'medium', timeZone }),
    dateTime: formatter({ dateStyle: 'medium', timeStyle: 'short', timeZone }),
    // A leap year, so that 29 February exists.
    monthDay: (value) => monthDay(`2000-${value}`),
    month: (number) => month(`2000-${String(number).padStart(2, '0')}-01`),
    number: new Intl.NumberFormat(locale).format,
    list: (items) => lists.format(items),
    nameOf: (type, code) => names[type].of(code) ?? code,
  };
}
