import type { Option } from '../forms/field.ts';
import { codeOptions } from '../forms/options.ts';
import type { Reader } from '../language/reader.ts';

/** Narrows a grid by one parameter of its query, through a select, a picker, a date, or with none of those a text box. */
export interface Filter {
  readonly label: string;
  /** What not filtering is called. */
  readonly any?: string;
  readonly date?: true;
  readonly options?: readonly Option[];
  readonly picker?: string;
}

/** A filter over a fixed set of codes, named by the messages `<entity>.field.<name>` and `<entity>.<name>.<code>`. */
export function choiceFilter(reader: Reader, entity: string, name: string, codes: readonly string[]): Filter {
  const options = codeOptions(reader, `${entity}.${name}`, codes);
  return { label: reader.t(`${entity}.field.${name}`), any: reader.t('grid.all'), options };
}
