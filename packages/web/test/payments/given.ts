import { randomUUID } from 'node:crypto';

export const iban = 'DE89370400440532013000';
export const euros = (amount) => ({ amount, currency: 'EUR' });
export const fileOf = (text, encoding) => ({
  name: 'statement',
  content: Buffer.from(text, encoding).toString('base64'),
});

export async function givenBill(app, person, total = 5000, terms = {}) {
  const [bill] = await app.payments.issue([
    {
      originId: randomUUID(),
      kind: 'test',
      title: { key: 'order.title', params: { number: 1 } },
      role: null,
      personId: person.id,
      payer: person.name,
      payerAddress: null,
      payerTaxNumber: null,
      lines: [{ text: 'Something', quantity: 1, total }],
      currency: 'EUR',
      ...terms,
    },
  ]);
  return bill;
}

const amountOf = (cents) =>
  `<Amt Ccy="EUR">${(Math.abs(cents) / 100).toFixed(2)}</Amt><CdtDbtInd>${cents < 0 ? 'DBIT' : 'CRDT'}</CdtDbtInd>`;
const balance = (code, cents) => `<Bal><Tp><CdOrPrtry><Cd>${code}</Cd></CdOrPrtry></Tp>${amountOf(cents)}</Bal>`;

/** A statement of version 02. An entry may bring its own `details`. */
export function camt(entries, { off = 0 } = {}) {
  const sum = entries.reduce((total, { amount, status }) => total + (status ? 0 : amount), 0);
  const entry = ({ amount, text = '', name = 'Someone', id, status = 'BOOK', details }) =>
    `<Ntry>${amountOf(amount)}<Sts>${status}</Sts><BookgDt><Dt>2030-03-01</Dt></BookgDt>${id ? `<AcctSvcrRef>${id}</AcctSvcrRef>` : ''}
    <NtryDtls>${details ?? `<TxDtls><RltdPties><Dbtr><Nm>${name}</Nm></Dbtr></RltdPties><RmtInf><Ustrd>${text}</Ustrd></RmtInf></TxDtls>`}</NtryDtls></Ntry>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
    <Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.02"><BkToCstmrStmt><Stmt><Acct><Id><IBAN>${iban}</IBAN></Id></Acct>
    ${balance('OPBD', -1000)}${balance('CLBD', sum - 1000 + off)}${entries.map(entry).join('')}</Stmt></BkToCstmrStmt></Document>`;
}

export const importFile = (app, text, mapping) =>
  app.payments.importStatement(null, { file: fileOf(text), ...mapping });
