import type { Instant, Phrase } from '../kernel/index.ts';
import { addressesOf, mostAddresses } from './addresses.ts';
import { audiences, contactFields } from './audience.ts';
import { anonymise, hasAddress, noAddress, type Person } from './person.ts';

/** The details in which two records can disagree. */
export const mergedDetails = ['name', 'phone', 'city', 'birthday', 'bio'] as const;

const addressesOfBoth = (...both: readonly Person[]): string[] => both.filter(hasAddress).flatMap(addressesOf);

/** The duplicate as it is merged when its addresses are not to sign in as the survivor. */
export const withoutAddresses = (duplicate: Person): Person => ({
  ...duplicate,
  email: noAddress(duplicate.id),
  otherEmails: [],
  notificationEmail: null,
});

export function mergeConflicts(survivor: Person, duplicate: Person): Phrase[] {
  const conflicts = {
    'person.mergeWhileLeaving': survivor.erasureDueAt !== null || duplicate.erasureDueAt !== null,
    'person.mergeIntoNewcomer': duplicate.admission === 'admitted' && survivor.admission !== 'admitted',
    'person.mergeTooManyAddresses': addressesOfBoth(survivor, duplicate).length > mostAddresses,
  };
  return Object.entries(conflicts).flatMap(([key, holds]) => (holds ? [{ key }] : []));
}

/** Blanks are filled from the duplicate, whose value also wins for the details in `taken`. The narrower audience wins. */
export function absorb(survivor: Person, duplicate: Person, taken: readonly string[]): Person {
  const details = mergedDetails.map((name) => [
    name,
    (taken.includes(name) ? duplicate[name] : null) ?? survivor[name] ?? duplicate[name],
  ]);
  const narrowest = contactFields.map((name) => [
    name,
    audiences.find((each) => each === survivor.audiences[name] || each === duplicate.audiences[name]),
  ]);
  const { email, notificationEmail } = hasAddress(survivor) || !hasAddress(duplicate) ? survivor : duplicate;
  return {
    ...survivor,
    ...Object.fromEntries(details),
    email,
    notificationEmail,
    otherEmails: addressesOfBoth(survivor, duplicate).filter((address) => address !== email.toLowerCase()),
    householdEmail: hasAddress({ email }) ? null : (survivor.householdEmail ?? duplicate.householdEmail),
    languages: [...new Set([...survivor.languages, ...duplicate.languages])],
    audiences: Object.fromEntries(narrowest),
    pictureId: survivor.pictureId ?? duplicate.pictureId,
  };
}

/** What is left of a duplicate: it says nothing of anyone, and cannot be restored. */
export const pointTo = (duplicate: Person, { id }: Person, now: Instant): Person => ({
  ...anonymise(duplicate, now),
  mergedIntoId: id,
});
