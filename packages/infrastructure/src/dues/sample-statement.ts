import type { SampleCredit } from '@guildhall/application/dues';
import { toDecimal } from '@guildhall/domain/kernel';

/** A CAMT.053 file in base64. A CSV file would leave its columns remembered once the samples are gone. */
export function writeSampleStatement(credits: readonly SampleCredit[], currency: string): string {
  const money = (amount: number): string =>
    `<Amt Ccy="${currency}">${toDecimal({ amount, currency })}</Amt><CdtDbtInd>CRDT</CdtDbtInd>`;
  const balance = (code: string, amount: number): string =>
    `<Bal><Tp><CdOrPrtry><Cd>${code}</Cd></CdOrPrtry></Tp>${money(amount)}</Bal>`;
  const entries = credits.map(
    ({ amount, bookedOn, payer, text }) =>
      `<Ntry>${money(amount)}<Sts>BOOK</Sts><BookgDt><Dt>${bookedOn}</Dt></BookgDt><NtryDtls><TxDtls>
      <RltdPties><Dbtr><Nm>${payer}</Nm></Dbtr></RltdPties><RmtInf><Ustrd>${text}</Ustrd></RmtInf>
      </TxDtls></NtryDtls></Ntry>`,
  );
  const total = credits.reduce((sum, { amount }) => sum + amount, 0);
  const statement = `${balance('OPBD', 0)}${balance('CLBD', total)}${entries.join('')}`;
  const xml = `<Document><BkToCstmrStmt><Stmt>${statement}</Stmt></BkToCstmrStmt></Document>`;
  return Buffer.from(xml).toString('base64');
}
