import {
  exportOptions,
  importInput,
  importRecord,
  limits,
  outcomes,
  type Preview,
} from '@guildhall/application/contracts/spreadsheets';
import type { Language } from '@guildhall/application/kernel';
import { importsPolicy } from '@guildhall/application/spreadsheets';
import type { Issue } from '@guildhall/domain/kernel';
import { z } from 'zod';
import { type ApiRoute, api, fresh, readerFor } from '../kernel/index.ts';
import type { Services, SpreadsheetsAccess } from './access.ts';
import { refusalTable } from './wording.ts';

const issues = z.array(z.object({ field: z.string(), code: z.string(), detail: z.string() }));

const encodedFile = z.object({ name: z.string(), content: z.string().describe('In base64.') });

const explainedPreview = z.object({
  sheets: z.array(z.string()).readonly(),
  sheet: z.string().nullable(),
  codePage: z.string().nullable().describe('The one that was taken, where the file is not Unicode.'),
  headerRow: z.int(),
  columns: z
    .array(
      z.object({
        heading: z.string(),
        field: z.string().nullable(),
        guess: z.string().optional().describe('The type of field that an unknown column would become.'),
      }),
    )
    .readonly(),
  labels: z.record(z.string(), z.string()).optional().describe("The names of the organisation's own fields."),
  missing: z.array(z.string()).readonly().optional().describe('The teams that `create` would make.'),
  problems: issues.describe('With the file as a whole. `field` is the option that settles each.'),
  counts: z.record(z.enum(outcomes), z.int()),
  rows: z
    .array(z.object({ number: z.int(), outcome: z.enum(outcomes), values: z.record(z.string(), z.string()), issues }))
    .describe(`The first ${limits.rowsShown} of each outcome but \`unchanged\`.`),
  notes: z
    .object({ first: z.array(issues.element.extend({ row: z.int() })), total: z.int() })
    .optional()
    .describe('What is left out or replaced, such as a row of totals. A note does not keep the file out.'),
});

function explained(preview: Preview, language: Language): z.output<typeof explainedPreview> {
  const { t } = readerFor(language, 'UTC');
  const detailed = ({ field, code, params }: Issue) => ({ field, code, detail: t(code, params) });
  const rows = preview.rows.map((row) => ({ ...row, issues: row.issues.map(detailed) }));
  const notes = preview.notes && {
    ...preview.notes,
    first: preview.notes.first.map((note) => ({ row: note.row, ...detailed(note) })),
  };
  return { ...preview, problems: preview.problems.map(detailed), rows, notes };
}

export function spreadsheetsApi({ spreadsheets }: Services, access: SpreadsheetsAccess): ApiRoute[] {
  const { reach } = importsPolicy;
  return [
    api('POST /spreadsheets/:kind/preview', {
      name: 'preview',
      summary: 'Show what importing a file of people, tasks, clients or products would do',
      access: access.kind,
      query: exportOptions.pick({ language: true }),
      body: importInput,
      uploadBytes: limits.fileBytes,
      response: explainedPreview,
      handle: async ({ actor, subject, query, body }) =>
        explained(await spreadsheets.preview(subject, { ...query, ...body }, reach(actor)), query.language),
    }),
    api('POST /spreadsheets/:kind/refusals', {
      name: 'refusals',
      summary: 'Get the rows of a file that would be refused, with their causes, as a file',
      access: access.kind,
      query: exportOptions,
      body: importInput,
      uploadBytes: limits.fileBytes,
      response: encodedFile,
      async handle({ actor, subject, query, body }) {
        const refusals = await spreadsheets.refusedIn(subject, body, reach(actor));
        const { content } = await spreadsheets.exportTable(
          refusalTable(readerFor(query.language, 'UTC'), subject, refusals),
          query,
        );
        return { name: `refused.${query.format}`, content: Buffer.from(content).toString('base64') };
      },
    }),
    api('POST /spreadsheets/:kind/imports', {
      name: 'import',
      summary: 'Start importing a file, unless any of its rows is refused',
      access: access.kind,
      body: importInput,
      uploadBytes: limits.fileBytes,
      response: importRecord,
      status: 201,
      handle: ({ actor, subject, body }) => spreadsheets.importLater(actor.id, subject, body, reach(actor)),
    }),
    api('GET /imports/:id', {
      name: 'progress',
      summary: 'Read the progress or the result of an import of yours',
      access: access.own,
      response: importRecord,
      handle: async ({ subject }) => subject,
    }),
    api('GET /spreadsheets/:kind', {
      name: 'export',
      summary: 'Export all people, tasks, clients or products',
      access: fresh(access.kind),
      query: exportOptions,
      response: encodedFile,
      async handle({ actor, subject, query }) {
        const { content } = await spreadsheets.exportAll(subject, query, reach(actor));
        return { name: `${subject}.${query.format}`, content: Buffer.from(content).toString('base64') };
      },
    }),
  ];
}
