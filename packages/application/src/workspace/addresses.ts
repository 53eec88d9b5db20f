import type { Id } from '@guildhall/domain/kernel';
import type { Account } from '@guildhall/domain/workspace';
import { addressesOf, hasAddress, mostAddresses, type Person } from '../contracts/people.ts';
import type { ActorId } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

/** Where to send a password: an address of their own that does not need that password. */
export function personalAddressOf(person: Person, { address }: Pick<Account, 'address'>): string | undefined {
  return hasAddress(person) ? addressesOf(person).find((each) => each !== address) : undefined;
}

/** Sends their notifications to a new account, unless they have no room for another address or it is someone else's. */
export async function takeOverMail(
  { people }: Dependencies,
  actorId: ActorId,
  person: Person,
  address: string,
): Promise<void> {
  const owner = await people.findByEmail(address);
  if (owner ? owner.id !== person.id : addressesOf(person).length >= mostAddresses) return;
  const { email, otherEmails } = await people.addVerifiedAddress(person.id, address);
  await people.arrangeAddresses(actorId, person.id, { email, notificationEmail: address, keep: [...otherEmails] });
}

/** An account that they no longer read must not get their mail, nor a link that signs in as them. */
export async function releaseMail(
  { people }: Dependencies,
  actorId: ActorId,
  personId: Id | null,
  address: string,
): Promise<void> {
  const person = personId === null ? undefined : await people.find(personId);
  if (!person?.otherEmails.includes(address)) return;
  const { id, email, notificationEmail, otherEmails } = person;
  await people.arrangeAddresses(actorId, id, {
    email,
    notificationEmail: notificationEmail === address ? email : (notificationEmail ?? email),
    keep: otherEmails.filter((each) => each !== address),
  });
}
