import type { StatementLine } from '@guildhall/domain/payments';
import { refuseFile } from '@guildhall/domain/payments';
import type { z } from 'zod';
import { type CsvMapping, csvMapping, type statementUpload } from '../contracts/payments.ts';
import { parse } from '../kernel/index.ts';
import { accountOf } from './account.ts';
import { linesOf } from './csv-statement.ts';
import type { Dependencies } from './dependencies.ts';
import type { ReadLine } from './ports.ts';

type Upload = z.output<typeof statementUpload>;

export interface KnownLine extends StatementLine {
  readonly hash: string;
}

const tidy = (text: string): string =>
  text
    .normalize()
    .replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ')
    .trim();

/** Identical transfers do happen, so the second of them in a statement differs from the first by its count. */
function identified({ digest }: Dependencies, lines: readonly ReadLine[]): KnownLine[] {
  const seen = new Map<string, number>();
  return lines
    .filter(({ amount }) => amount !== 0)
    .map(({ bookedOn, amount, currency, ...line }) => {
      const [counterparty, text] = [tidy(line.counterparty), tidy(line.text)];
      const identity = JSON.stringify([bookedOn, amount, currency, line.bankReference || [counterparty, text]]);
      seen.set(identity, (seen.get(identity) ?? 0) + 1);
      return { bookedOn, amount, currency, counterparty, text, hash: digest(`${identity}${seen.get(identity)}`) };
    });
}

/** With the mapping that is given, or else the remembered one that fits and was used last. */
async function readCsv(dependencies: Dependencies, { file, ...stated }: Upload): Promise<readonly ReadLine[]> {
  const { mappings, statementFiles, organisation, digest, clock } = dependencies;
  const { currency } = await organisation.get();
  const namesColumns = Object.entries(stated).some(([name, value]) => name.endsWith('Column') && value);
  const remembered = [...(await mappings.all())].sort((a, b) => b.usedAt.localeCompare(a.usedAt));
  const habits = Object.fromEntries(Object.entries(stated).filter(([, value]) => value));
  const candidates: CsvMapping[] = namesColumns
    ? [parse(csvMapping, stated)]
    : remembered.map(({ mapping }) => ({ ...mapping, ...habits }));

  for (const mapping of candidates) {
    for (const rows of statementFiles.readCsv(file.content, mapping.encoding)) {
      const lines = linesOf(rows, mapping, currency);
      if (!lines) continue;
      const hash = digest(JSON.stringify([mapping.dateColumn, mapping.amountColumn, mapping.textColumn]));
      await mappings.upsert({ hash, mapping, usedAt: clock.now() });
      return lines;
    }
  }
  const starts = statementFiles.readCsv(file.content, stated.encoding).flatMap((rows) => rows.slice(0, 50));
  const widest = starts.reduce((most, cells) => (cells.length > most.length ? cells : most), []);
  throw refuseFile('statement.nameColumns', { headings: tidy(widest.join(', ')).slice(0, 300) });
}

export async function readStatement(dependencies: Dependencies, upload: Upload): Promise<KnownLine[]> {
  const statements = await dependencies.statementFiles.readCamt(upload.file.content);
  if (!statements) return identified(dependencies, await readCsv(dependencies, upload));
  const { iban } = await accountOf(dependencies);
  const foreign = statements.find((each) => iban && each.iban && each.iban !== iban);
  if (foreign) throw refuseFile('statement.otherAccount', { iban: foreign.iban.slice(0, 40) });
  // The statements in one file may overlap as well.
  return [
    ...new Map(
      statements.flatMap(({ lines }) => identified(dependencies, lines)).map((line) => [line.hash, line]),
    ).values(),
  ];
}
