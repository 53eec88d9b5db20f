import { readFile, stat, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import {
  exportOptions,
  importInput,
  isImportable,
  type Kind,
  kinds,
  limits,
} from '@guildhall/application/contracts/spreadsheets';
import { parse } from '@guildhall/application/kernel';
import { OperatorError } from '@guildhall/infrastructure/kernel';
import { catalogue } from '../../kernel/language/catalogue.ts';
import { refusalTable } from '../../spreadsheets/index.ts';
import { withStandard } from '../standard.ts';
import { type Command, type Invocation, required, withGuildhall } from './command.ts';
import { changesOf, layoutOf, notesOf, refusalOf } from './import-report.ts';

const text = { type: 'string' } as const;

/** Excel shows no more than this. */
const maximumExportRows = 1_048_575;

function kindOf(invocation: Invocation): Kind {
  const own = withStandard(invocation.program.domains).flatMap(({ sheets = [] }) => sheets.map(({ kind }) => kind));
  const known = [...new Set([...kinds, ...own])];
  if (!known.includes(String(invocation.values.kind))) throw new OperatorError(`KIND is one of ${known.join(', ')}.`);
  return invocation.values.kind as Kind;
}

async function fileAt(path: string): Promise<{ name: string; content: string }> {
  const unreadable = ({ code }: NodeJS.ErrnoException): never => {
    throw new OperatorError(`Cannot read ${path} (${code}).`);
  };
  if ((await stat(path).catch(unreadable)).size > limits.fileBytes) {
    throw new OperatorError(`${path} is larger than ${limits.fileBytes / 2 ** 20} MB. Split it.`);
  }
  const content = await readFile(path, 'base64').catch(unreadable);
  if (content === '') throw new OperatorError(`${path} is empty.`);
  return { name: basename(path), content };
}

/** Never over a file that exists, which could be the one being imported. */
const save = (path: string, content: string | Uint8Array): Promise<void> =>
  writeFile(path, content, { flag: 'wx' }).catch(({ code }: NodeJS.ErrnoException) => {
    throw new OperatorError(`Cannot write ${path} (${code}). Nothing was imported.`);
  });

function columnOf(flag: string): [column: string, field: string | null] {
  const [, column, field] = /^(.+)=([^=]*)$/.exec(flag) ?? [];
  if (!column) throw new OperatorError('--column takes HEADING=FIELD.');
  return [column, field || null];
}

export const importFile: Command = {
  usage: 'import KIND FILE [--dry-run] [--create]',
  summary: `Import ${kinds.join(', ')} from CSV or xlsx, all or nothing`,
  positionals: ['kind', 'file'],
  options: {
    'dry-run': { type: 'boolean' },
    create: { type: 'boolean' },
    refused: text,
    column: { ...text, multiple: true },
    'date-order': text,
    'decimal-mark': text,
    encoding: text,
    sheet: text,
    'header-row': text,
  },
  async run(invocation) {
    const [{ values }, kind] = [invocation, kindOf(invocation)];
    const input = parse(importInput, {
      file: await fileAt(required(invocation, 'file')),
      columns: Object.fromEntries(((values.column ?? []) as string[]).map(columnOf)),
      create: values.create,
      dateOrder: values['date-order'],
      decimalMark: values['decimal-mark'],
      encoding: values.encoding && String(values.encoding).toLowerCase(),
      sheet: values.sheet,
      headerRow: values['header-row'] && Number(values['header-row']),
    });
    await withGuildhall(invocation, async ({ services: { spreadsheets } }) => {
      const isDry = values['dry-run'] === true;
      const preview = await (isDry ? spreadsheets.preview(kind, input) : spreadsheets.importNow(null, kind, input));
      const { created, updated, unchanged, refused } = preview.counts;
      console.log([...layoutOf(preview), ...(isDry ? changesOf(preview) : []), ...notesOf(kind, preview)].join('\n'));
      if (isDry || refused > 0)
        console.log(`${created} to create, ${updated} to update, ${unchanged} unchanged, ${refused} refused.`);
      if (refused > 0 && values.refused) {
        const table = refusalTable(catalogue.en, kind, await spreadsheets.refusedIn(kind, input));
        await save(String(values.refused), (await spreadsheets.exportTable(table, { format: 'csv' })).content);
      }
      if (!isImportable(preview)) throw new OperatorError(refusalOf(kind, preview).join('\n'));
      console.log(isDry ? 'This was a dry run.' : `${created} created, ${updated} updated, ${unchanged} unchanged.`);
    });
  },
};

export const exportFile: Command = {
  usage: 'export KIND [--format xlsx]',
  summary: 'Write all records of a kind to standard output, as CSV unless told otherwise',
  positionals: ['kind'],
  options: { format: text, language: text },
  async run(invocation) {
    const [kind, options] = [kindOf(invocation), parse(exportOptions, invocation.values)];
    await withGuildhall(invocation, async ({ services }) => {
      const { content } = await services.spreadsheets.exportAll(kind, options, undefined, maximumExportRows);
      // The process may end only once a slow reader has had it all. One that leaves early, as `head` does, is no fault.
      await new Promise<void>((resolve, reject) => {
        process.stdout.on('error', ({ code }: NodeJS.ErrnoException) =>
          code === 'EPIPE' ? resolve() : reject(new OperatorError(`Cannot write the export (${code}).`)),
        );
        process.stdout.write(content, (error) => error ?? resolve());
      });
    });
  },
};
