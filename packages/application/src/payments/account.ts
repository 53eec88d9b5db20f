import { expectVersion, InvalidInput, patch } from '@guildhall/domain/kernel';
import { accountChanges, type PaymentsService } from '../contracts/payments.ts';
import { parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

const unsaved = { id: 'account', holder: null, iban: null, bic: null, letterhead: null, termDays: 14, version: 0 };

export const accountOf = async ({ accounts }: Dependencies) => (await accounts.find(unsaved.id)) ?? unsaved;

export function accountKeeping(
  dependencies: Dependencies,
): Pick<PaymentsService, 'account' | 'updateAccount' | 'checkIban'> {
  const { accounts, audit, ibanIn, unitOfWork } = dependencies;

  async function checkIban(text: string, field: string): Promise<string> {
    const iban = await ibanIn(text);
    if (!iban) throw new InvalidInput([{ field, code: 'bankAccount.badIban' }]);
    return iban;
  }

  return {
    checkIban,
    account: () => accountOf(dependencies),
    updateAccount: (actorId, input) =>
      unitOfWork(async () => {
        const { version, iban, ...changes } = parse(accountChanges, input);
        const before = await accountOf(dependencies);
        expectVersion(before, version);
        const changed = patch(before, { ...changes, iban: iban && (await checkIban(iban, 'iban')) });
        const after = await (before.version === 0
          ? accounts.insert({ ...changed, version: 1 })
          : accounts.update(changed));
        await audit.record({ actorId, action: 'bankAccount.updated', subjectId: after.id, before, after });
        return after;
      }),
  };
}
