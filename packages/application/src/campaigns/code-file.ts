import { codeFile, maximumCodeLength, maximumCodesInFile } from '../contracts/campaigns.ts';
import { parse } from '../kernel/index.ts';
import { type Choices, codeColumn, type Entry, headingRowOf, isHeading, type Row, refusal } from './code-column.ts';
import type { CampaignsPorts, SheetCell } from './ports.ts';

/** What codes tend to have and headings to lack: a digit, no space, no small letter, not being a capitalised word. */
const traits: readonly RegExp[] = [/\d/, /^\S+$/, /^\P{Ll}+$/u, /^(?!\p{Lu}\p{Ll}+$)/u];

/** The label of a row of totals, or a rule made of punctuation. */
const filler = /^((sub)?total(es)?|sum|suma|toplam):?$|^[^\p{L}\p{N}]+$/iu;

/** Without the invisible marks that come along when text is copied from a page. */
const textOf = (cell: SheetCell): string =>
  (typeof cell === 'string' ? cell : cell.decimal).replace(/\p{Cf}/gu, '').trim();

/** The only sheet with anything in it, or else the only one with a heading for codes. */
function sheetWithCodes(sheets: readonly (readonly Row[])[], { column }: Choices): readonly Row[] {
  const filled = sheets.filter((rows) => rows.length > 0);
  if (filled.length === 0) throw refusal('file', 'campaign.file.empty');
  const [sheet, another] = filled.length === 1 ? filled : filled.filter((rows) => headingRowOf(rows, column));
  if (!sheet || another) throw refusal('file', 'campaign.file.whichSheet');
  return sheet;
}

function expectIntact({ row, value }: Entry, isEncodingInDoubt: boolean): void {
  const params = { row, value: value.slice(0, 40).toWellFormed(), max: maximumCodeLength };
  if (value.length > maximumCodeLength || /[\p{Cc}\p{Cs}]/u.test(value))
    throw refusal('file', 'campaign.file.badCode', params);
  if (/^(\d([.,]\d+)?e\+\d+|#N\/A|#[A-Z/0]+[!?])$/i.test(value)) throw refusal('file', 'campaign.file.spoiled', params);
  if (value.includes('\ufffd') || (isEncodingInDoubt && /[^ -~]/.test(value))) {
    throw refusal('file', 'campaign.file.encoding', params);
  }
}

/** An unknown heading, a title or a total must not be mailed to someone as their code, so what stands out is queried. */
function expectAlike(entries: readonly Entry[], headed: boolean): void {
  const [first, ...rest] = entries;
  const most = (trait: RegExp): boolean => rest.filter(({ value }) => trait.test(value)).length > rest.length / 2;
  if (first && !headed && traits.some((trait) => most(trait) && !trait.test(first.value))) {
    throw refusal('firstRow', 'campaign.file.whichFirstRow', { value: first.value });
  }
  const spaced = entries.filter(({ value }) => /\s/.test(value));
  const odd = entries.find(({ value }) => filler.test(value)) ?? (spaced.length <= entries.length / 2 && spaced[0]);
  if (odd) throw refusal('file', 'campaign.file.notACode', { ...odd });
}

/** The codes of an upload, as text and in order, repeats included. */
export async function readCodeFile({ readSheets }: CampaignsPorts, input: unknown): Promise<string[]> {
  const { file, ...choices } = parse(codeFile, input);
  const { sheets, doubtfulWord } = await readSheets(file.content, {
    encoding: choices.encoding ?? undefined,
    countHeadings: (cells) => cells.filter((cell) => isHeading(textOf(cell), choices.column)).length,
  });
  const asText = sheets
    .filter(({ hidden }) => !hidden)
    .map(({ rows }) => rows.map(({ number, cells }) => ({ number, cells: cells.map(textOf) })));
  const { entries, headed } = codeColumn(sheetWithCodes(asText, choices), choices);
  if (entries.length === 0) throw refusal('file', 'campaign.file.empty');
  if (entries.length > maximumCodesInFile) throw refusal('file', 'campaign.file.tooMany', { max: maximumCodesInFile });
  for (const entry of entries) expectIntact(entry, doubtfulWord !== undefined);
  if (!choices.firstRow) expectAlike(entries, headed);
  return entries.map(({ value }) => value);
}
