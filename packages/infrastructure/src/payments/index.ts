import type { PaymentsPorts } from '@guildhall/application/payments';
import type { Adapters } from '../kernel/index.ts';
import { digest } from '../kernel/secrets.ts';
import { readCamt } from './camt.ts';
import { readCsv } from './csv.ts';
import { entryRepository } from './entry-repository.ts';
import { accountRepository, billRepository, counter, mappingRepository, transferRepository } from './repository.ts';

async function ibanIn(text: string): Promise<string | undefined> {
  const { electronicFormatIBAN, isValidIBAN } = await import('ibantools');
  const iban = electronicFormatIBAN(text.replace(/\s/g, ''));
  return iban && isValidIBAN(iban) ? iban : undefined;
}

export function paymentsPorts({ database }: Adapters): PaymentsPorts {
  return {
    accounts: accountRepository(database),
    bills: billRepository(database),
    entries: entryRepository(database),
    transfers: transferRepository(database),
    mappings: mappingRepository(database),
    count: counter(database),
    statementFiles: { readCamt, readCsv },
    ibanIn,
    digest,
  };
}
