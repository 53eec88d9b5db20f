import type { Issue } from '@guildhall/domain/kernel';
import type { Refusals } from '../contracts/spreadsheets.ts';
import {
  type Kind,
  limits,
  type Note,
  type Outcome,
  outcomes,
  type Preview,
  type PreviewRow,
  type Reach,
  type ReadingOptions,
} from '../contracts/spreadsheets.ts';
import type { Language } from '../kernel/index.ts';
import {
  type Format,
  type OpenSheet,
  outcomeOf,
  type Plan,
  type Step,
  takingTurns,
  textOf,
} from '../kernel/sheets/index.ts';
import type { Dependencies } from './dependencies.ts';
import { everything, readingOf } from './reach.ts';
import { type Headings, headingsOf } from './reading/headings.ts';
import { withNew, withoutNew } from './reading/new-columns.ts';
import { readRows } from './reading/rows.ts';
import { findTable } from './reading/table.ts';
import { totalsIn } from './reading/totals.ts';

/** Holds a file that has been read against the records as they are at that moment. */
export type Compare = (
  reach: Reach | null | undefined,
) => Promise<{ preview: Preview; apply: Plan['apply']; refusals(): Promise<Refusals> }>;

export type ReadFile = (kind: Kind, content: string, options: ReadingOptions) => Promise<Compare>;

function previewRow(step: Step, formats: Readonly<Record<string, Format>>, language: Language): PreviewRow {
  const { row, label, changes, issues } = step;
  const shown = Object.entries(formats).filter(([field]) => field in changes && field in row.values);
  const values = Object.fromEntries(
    shown.map(([field, { write }]) => [field, textOf(write(row.values[field], language))]),
  );
  return { number: row.number, outcome: outcomeOf(step), label, values, issues };
}

async function cellsOf(
  { files }: Dependencies,
  content: string,
  headings: Headings,
  options: ReadingOptions,
): Promise<Map<number, string[]>> {
  const { body } = findTable(
    await files.read(content, { encoding: options.encoding, countHeadings: headings.count }),
    headings,
    options,
  );
  return new Map(body.map(({ number, cells }) => [number, Array.from(cells, (cell) => textOf(cell))]));
}

/** The table of a file, read into values. The cells are not kept, which halves what a large file takes up. */
async function contentsOf(
  dependencies: Dependencies,
  name: Kind,
  kind: OpenSheet,
  content: string,
  options: ReadingOptions,
) {
  const { files, organisation, translate, giveWay } = dependencies;
  const own = (await kind.ownColumns?.(translate)) ?? [];
  const headings = headingsOf(translate, name, kind.formats, own);
  const workbook = await files.read(content, { encoding: options.encoding, countHeadings: headings.count });
  const { body, sources, made, ...layout } = withNew(
    kind,
    findTable(workbook, headings, withoutNew(kind, options)),
    options,
    translate,
  );
  const named = [...own, ...made];

  const keyColumns = sources.flatMap(({ field, index }) => (kind.keys.includes(field) ? index : []));
  const noKey: Issue = { field: 'columns', code: `file.noKey.${name}` };
  const problems = keyColumns.length > 0 ? layout.problems : [...layout.problems, noKey];
  const totals = totalsIn(problems.length > 0 ? [] : body, keyColumns);
  const table = { ...layout, sources, body: problems.length > 0 ? [] : body.filter((row) => !totals.has(row)) };
  const { currency } = await organisation.get();
  return {
    layout: {
      ...layout,
      problems,
      ...(named.length > 0 && { labels: Object.fromEntries(named.map(({ field, label }) => [field, label])) }),
    },
    made,
    formats: { ...kind.formats, ...Object.fromEntries(named.map(({ field, format }) => [field, format])) },
    /** Reads the file again, which is rare enough to be cheaper than keeping its cells. */
    cells: () => cellsOf(dependencies, content, headings, withoutNew(kind, options)),
    fields: new Set(sources.map(({ field }) => field)),
    totals: [...totals].reverse().map(({ number }): Note => ({ row: number, field: '', code: 'note.totals' })),
    rows: await readRows(table, headings, { ...options, currency }, takingTurns(giveWay)),
  };
}

/** Reading is apart from comparing so that it can be done once, before a unit of work that may run again. */
export function fileReader(dependencies: Dependencies, kindOf: (kind: Kind) => OpenSheet): ReadFile {
  const inTurns = takingTurns(dependencies.giveWay);

  return async (name, content, options) => {
    const kind = kindOf(name);
    const { layout, fields, formats, made, cells, totals, rows } = await contentsOf(
      dependencies,
      name,
      kind,
      content,
      options,
    );
    // A deleted record has given up its email or code, so its row would add it again or overwrite its successor.
    const current = rows.filter(({ values }) => values.deletedAt === undefined);

    return async (reach) => {
      const {
        steps,
        apply,
        problems = [],
        missing = [],
      } = await kind.plan(current, {
        ...readingOf(dependencies, reach ?? everything),
        fields,
        inTurns,
        newColumns: made,
        create: options.createTeams ?? options.create,
      });
      const counts: Record<Outcome, number> = {
        refused: 0,
        created: 0,
        updated: 0,
        unchanged: rows.length - current.length,
      };
      const [listed, notes] = [[] as PreviewRow[], [...totals]];
      await inTurns(
        steps.toSorted((a, b) => a.row.number - b.row.number),
        (step) => {
          const outcome = outcomeOf(step);
          const isListed = ++counts[outcome] <= limits.rowsShown && outcome !== 'unchanged';
          if (isListed) listed.push(previewRow(step, formats, options.language ?? 'en'));
          for (const note of step.row.notes) notes.push({ row: step.row.number, ...note });
        },
      );
      listed.sort((a, b) => outcomes.indexOf(a.outcome) - outcomes.indexOf(b.outcome));
      const noted = notes.length > 0 && { notes: { first: notes.slice(0, limits.rowsShown), total: notes.length } };
      async function refusals(): Promise<Refusals> {
        const [byNumber, refused] = [await cells(), steps.filter(({ issues }) => issues.length > 0)];
        return {
          headings: layout.columns.map(({ heading }) => heading),
          labels: layout.labels ?? {},
          rows: refused.map(({ row: { number }, issues }) => ({ number, issues, cells: byNumber.get(number) ?? [] })),
        };
      }
      // A problem may be that the reader is not to know what the rows would change.
      const verdict =
        problems.length > 0
          ? {
              problems: [...layout.problems, ...problems],
              counts: { refused: 0, created: 0, updated: 0, unchanged: 0 },
              rows: [],
            }
          : { counts, rows: listed, ...noted };
      return { apply, refusals, preview: { ...layout, ...verdict, ...(missing.length > 0 && { missing }) } };
    };
  };
}
