import { type Phrase, secondsAfter } from '@guildhall/domain/kernel';
import { type Account, noPassword } from '@guildhall/domain/workspace';
import { bodiesWanted, isUnsent } from '../contracts/mail.ts';
import type { Person } from '../contracts/people.ts';
import type { Dependencies } from './dependencies.ts';

const maker = 'workspace';
const keptSeconds: number = 7 * 24 * 60 * 60;

export const passwordPurpose = 'workspace password';

/** Queues a letter that holds no password, and gives the account to save with it. */
export async function mailPassword(
  { mail, clock }: Dependencies,
  account: Account,
  { id, language }: Person,
  email: string,
): Promise<Account> {
  const [letterId] = await mail.queue([
    {
      to: { id, email, language },
      subject: { key: 'workspace.letter.subject' },
      body: { maker, reference: account.id },
      paragraphs: [{ key: 'workspace.letter.next' }],
    },
  ]);
  if (letterId === undefined) return { ...account, ...noPassword };
  return { ...account, letter: { id: letterId, until: secondsAfter(clock.now(), keptSeconds) } };
}

/** The password is put into its letter as that leaves. */
export function supplyPasswords({ accounts, vault, events }: Dependencies): void {
  events.subscribe(bodiesWanted, async (wanted) => {
    const account = wanted.maker === maker ? await accounts.find(wanted.reference) : undefined;
    if (!account?.personId || !account.sealedPassword) return;
    const password = await vault.open(passwordPurpose, account.sealedPassword);
    if (password === undefined) return;
    const lines: Phrase[] = [
      { key: 'workspace.letter.address', params: { address: account.address } },
      { key: 'workspace.letter.password', params: { password } },
    ];
    wanted.give(account.personId, { markdown: '{signIn}', values: { signIn: lines } });
  });
}

/** Once its letter has left, or has waited a week, a password is of no more use here. */
export async function dropPasswords({ accounts, mail, clock, unitOfWork }: Dependencies): Promise<void> {
  for (const { id, letter } of await accounts.withPassword()) {
    if (!letter) continue;
    const [message] = await mail.getByIds([letter.id]);
    const mayLeave = message && (message.state === 'sending' || isUnsent(message));
    if (mayLeave && letter.until > clock.now()) continue;
    await unitOfWork(async () => {
      const account = await accounts.lock(id);
      if (account.letter?.id === letter.id) await accounts.update({ ...account, ...noPassword });
    });
  }
}
