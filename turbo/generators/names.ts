/** What the templates can say. */
export interface Names {
  readonly plural: string;
  readonly Plural: string;
  readonly singular: string;
  readonly Singular: string;
  /** A variable for one entity: the singular, unless that is also the plural or is a keyword. */
  readonly one: string;
}

export const keywords: ReadonlySet<string> = new Set(
  `arguments async await break case catch class const constructor continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null package private
  protected public return static super switch this throw true try typeof undefined var void while with yield
  any as bigint boolean declare infer keyof never number object readonly string symbol type unique unknown`.split(
    /\s+/,
  ),
);

/** The first that matches applies. A word that matches none is its own singular. */
const endings: readonly (readonly [plural: RegExp, singular: string])[] = [
  [/(news|series|species|ss|is|(?<!men)us|(logist|analyt|polit|eth|athlet)ics)$/, '$1'],
  [/^children$/, 'child'],
  [/^(quiz)zes$/, '$1'],
  [/^(analy|the|cri|diagno)ses$/, '$1sis'],
  [/(shel|hal|cal|scar)ves$/, '$1f'],
  [/^(kni|li)ves$/, '$1fe'],
  [/^(cache|niche|cookie|movie|hoodie|calorie|rookie|[pt]ie)s$/, '$1'],
  [/^(bus|bonus|campus|census|status|alias|canvas|lens|hero|potato|tomato)es$/, '$1'],
  [/(ch|sh|ss|x|zz)es$/, '$1'],
  [/ies$/, 'y'],
  [/s$/, ''],
];

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

export function namesOf(plural: string): Names {
  const ending = endings.find(([pattern]) => pattern.test(plural));
  const singular = ending ? plural.replace(...ending) : plural;
  const one = singular === plural || keywords.has(singular) ? `${singular}Item` : singular;
  return { plural, Plural: capitalised(plural), singular, Singular: capitalised(singular), one };
}
