import type { Issue } from '@guildhall/domain/kernel';
import {
  type Kind,
  limits,
  type Outcome,
  outcomes,
  type Preview,
  type PreviewRow,
  type Reach,
  type ReadingOptions,
} from '../contracts/spreadsheets.ts';
import type { Language } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { type Format, textOf } from './formats/format.ts';
import { formatsOf, type Plan, type RecordKind } from './kinds/kind.ts';
import { outcomeOf, type Step } from './kinds/steps.ts';
import { headingsOf } from './reading/headings.ts';
import { readRows } from './reading/rows.ts';
import { findTable } from './reading/table.ts';

/** Holds a file that has been read against the records as they are at that moment. */
export type Compare = (reach: Reach | null | undefined) => Promise<{ preview: Preview; apply: Plan['apply'] }>;

export type ReadFile = (kind: Kind, content: string, options: ReadingOptions) => Promise<Compare>;

export const everything: Reach = { secretTeamIds: [] };

function previewRow(step: Step, formats: Readonly<Record<string, Format>>, language: Language): PreviewRow {
  const { row, label, changes, issues } = step;
  const shown = Object.entries(formats).filter(([field]) => field in changes && field in row.values);
  const values = Object.fromEntries(
    shown.map(([field, { write }]) => [field, textOf(write(row.values[field], language))]),
  );
  return { number: row.number, outcome: outcomeOf(step), label, values, issues };
}

/** Reading is apart from comparing so that it can be done once, before a unit of work that may run again. */
export function fileReader(dependencies: Dependencies, kindOf: (kind: Kind) => RecordKind): ReadFile {
  const { files, organisation, translate } = dependencies;

  return async (name, content, options) => {
    const kind = kindOf(name);
    const formats = formatsOf(kind);
    const headings = headingsOf(translate, name, Object.keys(formats));
    const workbook = await files.read(content, { encoding: options.encoding, countHeadings: headings.count });
    const table = findTable(workbook, headings, options);
    const { body: _, ...layout } = table;

    const hasKey = table.columns.some(({ field }) => field !== null && kind.keys.includes(field));
    const noKey: Issue = { field: 'columns', code: `file.noKey.${name}` };
    const problems = hasKey ? table.problems : [...table.problems, noKey];
    const { currency } = await organisation.get();
    const rows = problems.length > 0 ? [] : readRows(table, formats, { ...options, currency });
    // A deleted record has given up its email or code, so its row would add it again or overwrite its successor.
    const current = rows.filter(({ values }) => values.deletedAt === undefined);

    return async (reach) => {
      const { steps, apply } = await kind.plan(current, reach ?? everything);
      const inOrder = steps.toSorted((a, b) => a.row.number - b.row.number);
      const groups = outcomes.map(
        (outcome) => [outcome, inOrder.filter((step) => outcomeOf(step) === outcome)] as const,
      );
      const counts = Object.fromEntries(groups.map(([outcome, { length }]) => [outcome, length])) as Record<
        Outcome,
        number
      >;
      counts.unchanged += rows.length - current.length;
      const listed = groups.flatMap(([outcome, group]) =>
        outcome === 'unchanged' ? [] : group.slice(0, limits.rowsShown),
      );
      const shown = listed.map((step) => previewRow(step, formats, options.language ?? 'en'));
      return { apply, preview: { ...layout, problems, counts, rows: shown } };
    };
  };
}
