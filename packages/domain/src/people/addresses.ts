import { RuleViolation } from '../kernel/index.ts';
import type { Person } from './person.ts';

const mostAddresses = 5;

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
