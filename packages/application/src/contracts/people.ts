import type { Id } from '@guildhall/domain/kernel';
import { isBirthday, personStatuses } from '@guildhall/domain/people';
import { z } from 'zod';
import { type ActorId, type EventType, field, languages, listQuery, type Page, type Scope } from '../kernel/index.ts';

export { isActive } from '@guildhall/domain/people';

const profile = z.strictObject({
  name: field.line(200).min(1),
  email: field.email,
  phone: field
    .line(40)
    .refine((phone) => /^\+?[\d ()./-]*\d[\d ()./-]*$/.test(phone), 'person.badPhone')
    .nullable(),
  city: field.line(100).nullable(),
  languages: z
    .array(z.string().regex(/^[a-z]{2,3}$/))
    .max(40)
    .overwrite((codes) => [...new Set(codes)])
    .readonly()
    .describe('ISO 639 codes.'),
  birthday: z.string().refine(isBirthday, 'person.badBirthday').nullable().describe('Month and day, as `12-31`.'),
  bio: field.text(4000).nullable(),
  language: z.enum(languages).describe('The language that mail is written in.'),
});

export const newPerson = profile.partial().required({ name: true, email: true });
export const personChanges = field.changesTo(profile);
export const suspension = z.strictObject({ reason: field.reason });

export const person = z.object({
  id: field.id,
  ...profile.shape,
  status: z.enum(personStatuses),
  suspensionReason: z.string().nullable().describe('Shown only to those who manage people.'),
  createdAt: field.instant,
  deletedAt: field.instant.nullable(),
  version: field.version,
});
export type Person = z.output<typeof person>;

/** `search` looks in name, email and city. */
export const peopleQuery = listQuery(['name', 'email', 'city', 'createdAt']).extend({
  status: z
    .enum([...personStatuses, 'deleted'])
    .optional()
    .describe('By default, everyone who is not deleted.'),
});

/** Someone has lost all access, by suspension or deletion. A handler that throws prevents it. */
export const personDeactivated: EventType<{ actorId: ActorId; personId: Id; cause: 'suspended' | 'deleted' }> = {
  name: 'person.deactivated',
};

export interface PeopleService {
  get(id: Id, scope?: Scope): Promise<Person>;
  find(id: Id): Promise<Person | undefined>;
  /** For a field that refers to someone: throws `InvalidInput` on that field unless all of them are active. */
  expectActive(ids: readonly Id[], field: string): Promise<void>;
  getByIds(ids: readonly Id[], scope?: Scope): Promise<readonly Person[]>;
  /** Ignores case, and deleted people. */
  findByEmail(email: string): Promise<Person | undefined>;
  /** Those who have one of the addresses, in no stated order. */
  getByEmails(emails: readonly string[]): Promise<readonly Person[]>;
  list(query?: z.input<typeof peopleQuery>): Promise<Page<Person>>;
  create(actorId: ActorId, input: z.input<typeof newPerson>): Promise<Person>;
  createMany(actorId: ActorId, inputs: readonly z.input<typeof newPerson>[]): Promise<readonly Person[]>;
  update(actorId: ActorId, id: Id, changes: z.input<typeof personChanges>): Promise<Person>;
  updateMany(
    actorId: ActorId,
    updates: readonly { readonly id: Id; readonly changes: z.input<typeof personChanges> }[],
  ): Promise<readonly Person[]>;
  /** Ends all of the person's access. */
  suspend(actorId: ActorId, id: Id, input: z.input<typeof suspension>): Promise<Person>;
  reinstate(actorId: ActorId, id: Id): Promise<Person>;
  /** Hides the person and ends their access. Their teams, roles and tasks are kept for `restore`. */
  delete(actorId: ActorId, id: Id): Promise<Person>;
  restore(actorId: ActorId, id: Id): Promise<Person>;
}
