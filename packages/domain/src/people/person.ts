import { type Id, type Instant, patch, RuleViolation, type SoftDeletable, type Versioned } from '../kernel/index.ts';
import { type Audiences, defaultAudiences } from './audience.ts';
import type { Birthday } from './birthday.ts';

export const personStatuses = ['active', 'suspended'] as const;

/** Someone who signs up is `new`, then `waiting` for a review. Whoever is added by staff is `admitted` at once. */
export const admissions = ['new', 'waiting', 'admitted', 'declined'] as const;
export type Admission = (typeof admissions)[number];

export interface Profile {
  readonly name: string;
  readonly email: string;
  readonly phone: string | null;
  readonly city: string | null;
  readonly languages: readonly string[];
  readonly birthday: Birthday | null;
  readonly bio: string | null;
  /** The language that mail is written in. */
  readonly language: 'en' | 'es' | 'tr';
}

export interface Person extends Profile, Versioned, SoftDeletable {
  readonly id: Id;
  /** Verified, and in lower case. */
  readonly otherEmails: readonly string[];
  /** One of the others, or null for the main address. */
  readonly notificationEmail: string | null;
  /** For someone with no address of their own: the one that their household shares. It signs in only its owner. */
  readonly householdEmail?: string | null;
  /** Set on what is left of a duplicate. It never leads to another duplicate. */
  readonly mergedIntoId?: Id | null;
  readonly audiences: Audiences;
  /** Changes with the picture. */
  readonly pictureId: Id | null;
  readonly status: (typeof personStatuses)[number];
  readonly suspensionReason: string | null;
  readonly admission: Admission;
  readonly erasureDueAt: Instant | null;
  readonly createdAt: Instant;
}

export function create(id: Id, profile: Pick<Profile, 'name' | 'email'> & Partial<Profile>, now: Instant): Person {
  const blank: Person = {
    id,
    name: profile.name,
    email: profile.email,
    phone: null,
    city: null,
    languages: [],
    birthday: null,
    bio: null,
    language: 'en',
    otherEmails: [],
    notificationEmail: null,
    audiences: defaultAudiences,
    pictureId: null,
    status: 'active',
    suspensionReason: null,
    admission: 'admitted',
    erasureDueAt: null,
    createdAt: now,
    deletedAt: null,
    version: 1,
  };
  return patch(blank, profile);
}

export function edit(person: Person, changes: Partial<Profile>): Person {
  const edited = patch(person, changes);
  // What an erasure blanks out is settled when it is asked for.
  const field = (['name', 'phone'] as const).find((each) => edited[each] !== person[each]);
  if (field && person.erasureDueAt !== null) throw new RuleViolation('person.frozenForErasure', { field });
  const main = edited.email.toLowerCase();
  const notificationEmail = edited.notificationEmail === main ? null : edited.notificationEmail;
  const householdEmail = hasAddress(edited) ? null : edited.householdEmail;
  return {
    ...edited,
    householdEmail,
    otherEmails: edited.otherEmails.filter((address) => address !== main),
    notificationEmail,
  };
}

export function suspend(person: Person, reason: string): Person {
  if (person.status === 'suspended') throw new RuleViolation('person.alreadySuspended');
  return { ...person, status: 'suspended', suspensionReason: reason };
}

export function reinstate(person: Person): Person {
  if (person.status !== 'suspended') throw new RuleViolation('person.notSuspended');
  return { ...person, status: 'active', suspensionReason: null };
}

/** A refusal can be taken back, but an admission cannot: after that there is suspension. */
const admissionsBefore: Readonly<Record<Admission, readonly Admission[]>> = {
  new: [],
  waiting: ['new'],
  declined: ['waiting'],
  admitted: ['new', 'waiting', 'declined'],
};

export function moveAdmission(person: Person, admission: Admission): Person {
  if (!admissionsBefore[admission].includes(person.admission)) throw new RuleViolation('person.admissionSettled');
  return { ...person, admission };
}

const noDomain = '@none.invalid';

/** Stands in the place of an address. It is unique, so blanks never collide, and reserved, so no mail reaches it. */
export const noAddress = (id: Id): string => id + noDomain;

export const hasAddress = ({ email }: Pick<Person, 'email'>): boolean => !email.endsWith(noDomain);

const erasedDomain = '@erased.invalid';

/** Leaves only the id, which other domains' records may go on pointing to. */
export function anonymise({ id, createdAt, deletedAt, version }: Person, now: Instant): Person {
  return { ...create(id, { name: '[…]', email: id + erasedDomain }, createdAt), deletedAt: deletedAt ?? now, version };
}

export function isErased({ id, email }: Pick<Person, 'id' | 'email'>): boolean {
  return email === id + erasedDomain;
}

/** Null in place of what stands in for the address of someone who has none, or was erased. */
export const shownAddress = (person: Pick<Person, 'id' | 'email'>): string | null =>
  hasAddress(person) && !isErased(person) ? person.email : null;

/** Only an active person can sign in. */
export function isActive(person: Pick<Person, 'status' | 'deletedAt'>): boolean {
  return person.status === 'active' && person.deletedAt === null;
}

/** Only a member can be given a task, a role or a place in a team. */
export function isMember(person: Pick<Person, 'status' | 'deletedAt' | 'admission'>): boolean {
  return isActive(person) && person.admission === 'admitted';
}
