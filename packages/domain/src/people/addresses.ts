import { RuleViolation } from '../kernel/index.ts';
import type { Person } from './person.ts';
import { hasAddress } from './person.ts';

export const mostAddresses = 5;

/** Where a person's mail goes, or null if it cannot reach them. A shared mailbox must be told whom it is for. */
export function mailboxOf(
  person: Pick<Person, 'email'> & Partial<Pick<Person, 'notificationEmail' | 'householdEmail'>>,
): { readonly address: string; readonly isShared: boolean } | null {
  if (hasAddress(person)) return { address: person.notificationEmail ?? person.email, isShared: false };
  return person.householdEmail ? { address: person.householdEmail, isShared: true } : null;
}

export function addressesOf({ email, otherEmails }: Pick<Person, 'email' | 'otherEmails'>): string[] {
  return [email.toLowerCase(), ...otherEmails];
}

/** For an address whose owner has just proved that it is theirs. */
export function addAddress(person: Person, address: string): Person {
  const own = addressesOf(person);
  if (own.includes(address.toLowerCase())) return person;
  if (own.length >= mostAddresses)
    throw new RuleViolation('person.tooManyAddresses', { params: { max: mostAddresses } });
  return { ...person, otherEmails: [...person.otherEmails, address.toLowerCase()] };
}

/** Picks the main address and the one for notifications among the person's own, and drops those that are not kept. */
export function arrangeAddresses(
  person: Person,
  choice: { email: string; notificationEmail: string; keep: readonly string[] },
): Person {
  const own = addressesOf(person);
  const [email, notificationEmail] = [choice.email.toLowerCase(), choice.notificationEmail.toLowerCase()];
  for (const [field, address] of Object.entries({ email, notificationEmail })) {
    if (!own.includes(address)) throw new RuleViolation('person.notYourAddress', { field });
  }
  const kept = [notificationEmail, ...choice.keep.map((address) => address.toLowerCase())];
  return {
    ...person,
    email: email === own[0] ? person.email : email,
    otherEmails: own.filter((address) => address !== email && kept.includes(address)),
    notificationEmail: notificationEmail === email ? null : notificationEmail,
  };
}
