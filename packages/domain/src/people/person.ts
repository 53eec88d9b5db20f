import { type Id, type Instant, patch, RuleViolation, type SoftDeletable, type Versioned } from '../kernel/index.ts';
import type { Birthday } from './birthday.ts';

export const personStatuses = ['active', 'suspended'] as const;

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
  readonly status: (typeof personStatuses)[number];
  readonly suspensionReason: string | null;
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
    status: 'active',
    suspensionReason: null,
    createdAt: now,
    deletedAt: null,
    version: 1,
  };
  return patch(blank, profile);
}

export function suspend(person: Person, reason: string): Person {
  if (person.status === 'suspended') throw new RuleViolation('person.alreadySuspended');
  return { ...person, status: 'suspended', suspensionReason: reason };
}

export function reinstate(person: Person): Person {
  if (person.status !== 'suspended') throw new RuleViolation('person.notSuspended');
  return { ...person, status: 'active', suspensionReason: null };
}

/** Only an active person can sign in, or be given a task or a role. */
export function isActive(person: Pick<Person, 'status' | 'deletedAt'>): boolean {
  return person.status === 'active' && person.deletedAt === null;
}
