import {
  dateOrders,
  decimalMarks,
  encodings,
  type Import,
  type Kind,
  type Outcome,
  outcomes,
  type Preview,
  type PreviewRow,
} from '@guildhall/application/contracts/spreadsheets';
import type { OpenSheet } from '@guildhall/application/kernel/sheets';
import { alertCard, codeOptions, factsCard, type Option, type PageContext, type View, view } from '../kernel/index.ts';
import { chosenIn, layoutOf } from './options.ts';
import { explain, labelOf } from './wording.ts';

interface Select {
  readonly name: string;
  readonly label: string;
  readonly hint?: string;
  readonly value: string;
  readonly options: readonly Option[];
}

const choicesCard = view<{
  readonly path: string;
  readonly layout: string;
  readonly columns: readonly Select[];
  readonly ignored: string | false;
  readonly settings: readonly Select[];
  readonly headerRow: { readonly chosen: string; readonly found: number };
}>('spreadsheets/choices');

const rowsCard = view<{
  readonly title: string;
  readonly outcome: Outcome | 'notes';
  readonly rows: readonly { readonly number: number; readonly label: string; readonly details: readonly string[] }[];
  readonly more: number;
}>('spreadsheets/rows');

const shortened = (text: string): string => ([...text].length > 60 ? `${[...text].slice(0, 60).join('')}…` : text);

function settingsOf(
  context: PageContext,
  { columns, newColumnTypes }: OpenSheet,
  { sheets, sheet, codePage, problems, missing }: Preview,
): Select[] {
  const [{ t }, chosen] = [context, chosenIn(context)];
  const setting = (name: string, options: readonly Option[], found?: string | null): Select => ({
    name,
    label: t(`import.field.${name}`),
    value: chosen[name] ?? '',
    options: [{ value: '', label: found ? t('import.detectedAs', { found }) : t('import.detected') }, ...options],
  });
  const codePages = encodings.map((value) => ({ value, label: t(`import.encoding.${value}`) }));
  const habits = newColumnTypes ? ['dateOrder', 'decimalMark'] : Object.values(columns).map(({ habit }) => habit);
  const sheetNames = sheets.map((value) => ({ value, label: value }));
  const teams: Select = {
    name: 'teams',
    label: t('import.field.teams'),
    hint: shortened(context.list(missing ?? [])),
    value: chosen.teams ?? '',
    options: [
      { value: '', label: t('import.teams.skip') },
      { value: 'create', label: t('import.teams.create') },
    ],
  };
  return [
    ...(missing ? [teams] : []),
    ...(habits.includes('dateOrder')
      ? [setting('dateOrder', codeOptions(context, 'import.dateOrder', dateOrders))]
      : []),
    ...(habits.includes('decimalMark')
      ? [setting('decimalMark', codeOptions(context, 'import.decimalMark', decimalMarks))]
      : []),
    ...(codePage ? [setting('encoding', codePages, t(`import.encoding.${codePage}`))] : []),
    ...(sheets.length > 1 || chosen.sheet || problems.some(({ field }) => field === 'sheet')
      ? [setting('sheet', sheetNames, sheet)]
      : []),
  ];
}

export function choices(context: PageContext, sheet: OpenSheet, preview: Preview): View {
  const [{ t }, chosen] = [context, chosenIn(context)];
  const options = [
    { value: '', label: t('import.ignore') },
    ...codeOptions(context, `column.${sheet.kind}`, Object.keys(sheet.formats)),
    ...Object.entries(preview.labels ?? {}).flatMap(([value, label]) => (/^new\d/.test(value) ? [] : { value, label })),
  ];
  const columns = preview.columns.flatMap(({ heading, example, field, guess }, index): Select[] => {
    const types = guess ? new Set([guess, ...(sheet.newColumnTypes ?? [])]) : [];
    const [guessed, ...others] = [...types].map((type) => ({
      value: `new.${type}`,
      label: t('import.newField', { type: t(`field.type.${type}`) }),
    }));
    const offered = guessed ? [...options.toSpliced(1, 0, guessed), ...others] : options;
    const label = shortened(heading) || t('import.column', { number: index + 1 });
    return heading || example
      ? [{ name: `column.${index + 1}`, label, hint: shortened(example), value: field ?? '', options: offered }]
      : [];
  });
  const ignored = columns.filter(({ value }) => value === '').map(({ label }) => label);
  return choicesCard({
    path: context.path,
    layout: layoutOf(chosen),
    columns,
    ignored: ignored.length > 0 && t('import.ignored', { columns: context.list(ignored) }),
    settings: settingsOf(context, sheet, preview),
    headerRow: { chosen: chosen.headerRow ?? '', found: preview.headerRow },
  });
}

function detailsOf(
  context: PageContext,
  kind: Kind,
  { values, issues }: PreviewRow,
  labels: Preview['labels'],
): string[] {
  if (issues.length > 0) return issues.map((issue) => explain(context, kind, issue, labels));
  return Object.entries(values).map(
    ([field, value]) => `${labelOf(context, kind, field, labels)}: ${shortened(value)}`,
  );
}

function notesCard(
  context: PageContext,
  kind: Kind,
  { first, total }: NonNullable<Preview['notes']>,
  labels: Preview['labels'],
): View {
  const rows = first.map((note) => ({ number: note.row, label: '', details: [explain(context, kind, note, labels)] }));
  return rowsCard({ title: context.t('import.notes'), outcome: 'notes', rows, more: total - first.length });
}

/** What the import would do, or why it cannot. */
export function verdict(
  context: PageContext,
  { kind }: Import,
  { problems, counts, rows, notes, labels }: Preview,
): View[] {
  const { t } = context;
  if (problems.length > 0) return problems.map(({ code, params }) => alertCard({ text: t(code, params) }));
  const listed = outcomes.filter((outcome) => outcome !== 'unchanged' && counts[outcome] > 0);
  return [
    ...(counts.refused > 0 ? [alertCard({ text: t('import.refused', { count: counts.refused }) })] : []),
    factsCard({
      text: `${t(`import.matching.${kind}`)} ${t('import.blankCells')}`,
      facts: outcomes.map((outcome) => [t(`import.outcome.${outcome}`), { text: context.number(counts[outcome]) }]),
    }),
    ...(notes ? [notesCard(context, kind, notes, labels)] : []),
    ...listed.map((outcome) => {
      const own = rows.filter((row) => row.outcome === outcome);
      return rowsCard({
        title: t(`import.outcome.${outcome}`),
        outcome,
        rows: own.map((row) => ({
          number: row.number,
          label: shortened(row.label),
          details: detailsOf(context, kind, row, labels),
        })),
        more: counts[outcome] - own.length,
      });
    }),
  ];
}
