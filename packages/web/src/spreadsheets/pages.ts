import { type Import, isImportable } from '@guildhall/application/contracts/spreadsheets';
import type { OpenSheet } from '@guildhall/application/kernel/sheets';
import { importsPolicy } from '@guildhall/application/spreadsheets';
import {
  alertCard,
  factsCard,
  link,
  listCard,
  modal,
  type PageContext,
  type PageRoute,
  page,
  post,
  speaker,
  type View,
  view,
} from '../kernel/index.ts';
import type { Services, SpreadsheetsAccess } from './access.ts';
import { chosenIn, layoutOf, optionsIn } from './options.ts';
import { choices, verdict } from './preview.ts';
import { refusalTable } from './wording.ts';

const progressCard = view<{ readonly path: string; readonly percent: number }>('spreadsheets/progress');

export function importPages({ spreadsheets, people }: Services, access: SpreadsheetsAccess): PageRoute[] {
  function kindItem({ t }: PageContext, { kind, formats }: OpenSheet) {
    const columns = Object.keys(formats)
      .map((field) => t(`column.${kind}.${field}`))
      .join(', ');
    return {
      title: { text: t(`import.kind.${kind}`), href: `/${kind}` },
      details: [{ text: t(`import.matching.${kind}`) }, { text: t('import.columnsAre', { columns }), muted: true }],
      actions: [modal(t(`import.of.${kind}`), `/spreadsheets/${kind}/import`, { icon: 'upload' })],
    };
  }

  async function previewOf(context: PageContext, upload: Import, sheet: OpenSheet) {
    const [{ t, actor }, { id }] = [context, upload];
    const preview = await spreadsheets.previewUpload(id, optionsIn(context), importsPolicy.reach(actor));
    const count = preview.counts.created + preview.counts.updated;
    const chosen = chosenIn(context);
    const unknown = preview.columns.flatMap(({ field, guess }, index) =>
      field === null && guess ? [[`column.${index + 1}`, `new.${guess}`]] : [],
    );
    const canMake =
      (unknown.length > 0 && importsPolicy.addFields(actor)) || (preview.missing && chosen.teams !== 'create');
    const making = new URLSearchParams({
      ...chosen,
      ...(importsPolicy.addFields(actor) && Object.fromEntries(unknown)),
      layout: layoutOf(chosen),
      teams: 'create',
    });
    const startPath = `/imports/${id}/start?${new URLSearchParams(chosen)}`;
    return {
      actions: [
        post(t('import.discard'), `/imports/${id}/discard`, { icon: 'trash' }),
        preview.counts.refused > 0 &&
          link(t('import.downloadRefused'), `/imports/${id}/refused?${new URLSearchParams(chosen)}`, {
            icon: 'download',
          }),
        canMake && link(t('import.makeMissing'), `/imports/${id}?${making}`, { icon: 'wand' }),
        isImportable(preview) &&
          count > 0 &&
          post(t('import.start', { count }), startPath, { icon: 'check', tone: 'primary' }),
      ],
      main: verdict(context, upload, preview),
      aside: [choices(context, sheet, preview)],
    };
  }

  async function statusOf(context: PageContext, record: Import): Promise<View> {
    const [{ t, path }, { state, percent, failure }] = [context, record];
    if (state === 'running') return progressCard({ path, percent });
    if (state === 'dropped') return alertCard({ text: t('import.fileGone') });
    if (failure)
      return alertCard({ text: t('import.failed', { cause: (await speaker(context, people, [failure]))(failure) }) });
    const tally = ['created', 'updated', 'unchanged'] as const;
    return factsCard({
      text: t('import.done'),
      facts: tally.map((name) => [t(`import.field.${name}`), { text: context.number(record[name]) }]),
    });
  }

  return [
    page('/imports', access.anyKind, async (context, sheets) => {
      const { t } = context;
      const items = sheets.map((sheet) => kindItem(context, sheet));
      return {
        title: t('import.title'),
        subtitle: `${t('import.intro')} ${t('import.blankCells')}`,
        main: [listCard({ title: t('import.whatToImport'), items, empty: '' })],
      };
    }),

    page('/imports/:id/refused', access.own, async (context, { id, kind }) => {
      const { t, actor, language } = context;
      const refusals = await spreadsheets.refusedRows(id, optionsIn(context), importsPolicy.reach(actor));
      const file = await spreadsheets.exportTable(refusalTable(context, kind, refusals), { format: 'csv', language });
      return { file: { ...file, name: `${t('import.outcome.refused')}.csv` } };
    }),

    page('/imports/:id', access.own, async (context, record) => {
      const [{ t }, { kind, state, fileName }] = [context, record];
      const heading = {
        title: t(`import.of.${kind}`),
        subtitle: fileName,
        parent: { text: t('import.title'), href: '/imports' },
      };
      if (state === 'uploaded') return { ...heading, ...(await previewOf(context, record, record.sheet)) };
      return {
        ...heading,
        actions: [state === 'done' && link(t(`import.kind.${kind}`), `/${kind}`, { icon: 'list', tone: 'primary' })],
        main: [await statusOf(context, record)],
      };
    }),
  ];
}
