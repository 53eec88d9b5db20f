import { field } from '@guildhall/application/kernel';
import type { ReadLine, StatementFiles } from '@guildhall/application/payments';
import { fromDecimal, type Money, toDecimal } from '@guildhall/domain/kernel';
import { refuseFile } from '@guildhall/domain/payments';
import { textOf } from './text.ts';

// The parser gives every element as a list, so one path reads both a single element and a repeated one.
type Element = Readonly<Record<string, unknown>>;

function all(element: Element | undefined, path: string): Element[] {
  return path
    .split('/')
    .reduce<Element[]>(
      (found, name) => found.flatMap((each) => (each[name] as Element[] | undefined) ?? []),
      element ? [element] : [],
    );
}

const textsAt = (element: Element | undefined, ...paths: string[]): string[] =>
  paths
    .flatMap((path) => all(element, path))
    .map((each) => String(each['#text'] ?? '').trim())
    .filter(Boolean);
const textAt = (element: Element | undefined, ...paths: string[]): string => textsAt(element, ...paths)[0] ?? '';

function moneyAt(element: Element, direction: string, ...paths: string[]): Money | undefined {
  const [amount] = paths.flatMap((path) => all(element, path));
  const [figure, currency] = [String(amount?.['#text'] ?? ''), String(amount?.['@_Ccy'])];
  if (!/^\d*\.?\d+$/.test(figure) || !/^[A-Z]{3}$/.test(currency) || !['CRDT', 'DBIT'].includes(direction))
    return undefined;
  // The schema allows five decimals, and banks pad with zeros.
  const trimmed = figure.includes('.') ? figure.replace(/\.?0*$/, '') : figure;
  return fromDecimal(`${direction === 'DBIT' ? '-' : ''}0${trimmed}`, currency);
}

function linesOf(entry: Element, index: number): ReadLine[] {
  const direction = textAt(entry, 'CdtDbtInd');
  const whole = moneyAt(entry, direction, 'Amt');
  const bookedOn = textAt(entry, 'BookgDt/Dt', 'BookgDt/DtTm', 'ValDt/Dt').slice(0, 10);
  if (!whole || !field.localDate.safeParse(bookedOn).success)
    throw refuseFile('statement.badEntry', { entry: index + 1 });

  const party = direction === 'CRDT' ? 'Dbtr' : 'Cdtr';
  const lineOf = (details: readonly Element[], money: Money): ReadLine => ({
    ...money,
    bookedOn,
    bankReference: textAt(entry, 'AcctSvcrRef').replace(/^(NONREF|NOTPROVIDED)$/, ''),
    counterparty: textAt(details[0], `RltdPties/${party}/Nm`, `RltdPties/${party}/Pty/Nm`),
    text:
      details.flatMap((each) => textsAt(each, 'RmtInf/Strd/CdtrRefInf/Ref', 'RmtInf/Ustrd')).join(' ') ||
      textAt(entry, 'AddtlNtryInf'),
  });

  // A batch is split only if its parts add up to it. Fees or an exchange can keep them from that.
  const details = all(entry, 'NtryDtls/TxDtls');
  const parts = details.flatMap((each) => {
    const part = moneyAt(each, textAt(each, 'CdtDbtInd') || direction, 'Amt', 'AmtDtls/TxAmt/Amt');
    return part?.currency === whole.currency ? lineOf([each], part) : [];
  });
  const addsUp = parts.length === details.length && parts.reduce((sum, { amount }) => sum + amount, 0) === whole.amount;
  return addsUp ? parts : [lineOf(details, whole)];
}

function statementOf(statement: Element): { iban: string; lines: ReadLine[] } {
  const [opening, closing] = [['OPBD', 'PRCD'], ['CLBD']].map((codes) => {
    const balance = all(statement, 'Bal').find((each) => codes.includes(textAt(each, 'Tp/CdOrPrtry/Cd')));
    return balance && moneyAt(balance, textAt(balance, 'CdtDbtInd'), 'Amt');
  });
  if (!opening || !closing) throw refuseFile('statement.noBalances');
  const lines = all(statement, 'Ntry').flatMap((entry, index) =>
    textAt(entry, 'Sts/Cd', 'Sts') === 'BOOK' ? linesOf(entry, index) : [],
  );
  if ([...lines, closing].some(({ currency }) => currency !== opening.currency))
    throw refuseFile('error.mixedCurrencies');
  const reached = lines.reduce((sum, { amount }) => sum + amount, opening.amount);
  if (reached !== closing.amount)
    throw refuseFile('statement.unbalanced', {
      reached: toDecimal({ ...closing, amount: reached }),
      stated: toDecimal(closing),
    });
  return { iban: textAt(statement, 'Acct/Id/IBAN').replace(/\s/g, '').toUpperCase(), lines };
}

export const readCamt: StatementFiles['readCamt'] = async (content) => {
  const text = textOf(content).trimStart();
  if (!text.startsWith('<')) return undefined;
  // A statement has no use for one, and its entities could grow without bound.
  if (/<!DOCTYPE/i.test(text)) throw refuseFile('statement.otherFormat');
  const { XMLParser, XMLValidator } = await import('fast-xml-parser');
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) throw refuseFile('statement.damaged', { line: verdict.err.line });

  const parser = new XMLParser({
    parseTagValue: false,
    ignoreAttributes: false,
    removeNSPrefix: true,
    htmlEntities: true,
    alwaysCreateTextNode: true,
    isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
  });
  const document = await Promise.resolve(text)
    .then((xml): Element => parser.parse(xml))
    .catch(() => undefined);
  const statements = all(document, 'Document/BkToCstmrStmt/Stmt');
  if (statements.length === 0) throw refuseFile('statement.otherFormat');
  return statements.map(statementOf);
};
