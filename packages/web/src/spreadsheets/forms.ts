import { limits, upload } from '@guildhall/application/contracts/spreadsheets';
import { importsPolicy } from '@guildhall/application/spreadsheets';
import { action, form, type PageRoute, redirect } from '../kernel/index.ts';
import type { Services, SpreadsheetsAccess } from './access.ts';
import { optionsIn } from './options.ts';

export function importForms({ spreadsheets }: Services, access: SpreadsheetsAccess): PageRoute[] {
  return [
    form('/spreadsheets/:kind/import', {
      access: access.kind,
      entity: 'import',
      schema: upload,
      uploadBytes: limits.fileBytes,
      describe: ({ t }, kind) => ({
        title: t(`import.of.${kind}`),
        intro: t('import.uploadIntro', { megabytes: limits.fileBytes / 2 ** 20, rows: limits.rows }),
        submit: t('import.showPreview'),
        cancel: '/imports',
        fields: { file: { type: 'file', accept: '.csv,.tsv,.txt,.xlsx' } },
      }),
      submit: async ({ actor }, kind, input) =>
        redirect(`/imports/${(await spreadsheets.upload(actor.id, kind, input)).id}`),
    }),

    action('/imports/:id/start', access.own, async (context, { id }) => {
      await spreadsheets.start(id, optionsIn(context), importsPolicy.reach(context.actor));
      return redirect(`/imports/${id}`);
    }),

    action('/imports/:id/discard', access.own, async ({ t }, { id }) => {
      await spreadsheets.discard(id);
      return redirect('/imports', t('import.discarded'));
    }),
  ];
}
