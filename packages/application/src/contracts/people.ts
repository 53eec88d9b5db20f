import type { Id, Instant } from '@guildhall/domain/kernel';
import {
  type Admission,
  admissions,
  audiences,
  type Entrustment,
  hasAddress,
  isBirthday,
  personStatuses,
  type Viewer,
} from '@guildhall/domain/people';
import { z } from 'zod';
import {
  type ActorId,
  type EventType,
  field,
  type HoldsPersonalData,
  languages,
  listQuery,
  type Merge,
  type Page,
  phoneNumbers,
  type SampleType,
  type Scope,
} from '../kernel/index.ts';

export {
  addressesOf,
  couldTakeAll,
  type Entrustment,
  hasAddress,
  isActive,
  isErased,
  isMember,
  mailboxOf,
  mostAddresses,
  type Viewer,
} from '@guildhall/domain/people';

const mailbox = field.email.refine((email) => hasAddress({ email: email.toLowerCase() }), 'validation.email');

const profile = z.strictObject({
  name: field.line(200).min(1),
  email: field.email,
  phone: phoneNumbers('person.badPhone').nullable(),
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
/** Someone whom staff add, who may have no address, or share their household's. */
export const enrolment = profile
  .partial()
  .required({ name: true })
  .extend({ email: mailbox.nullish(), householdEmail: mailbox.nullish() });
/** The same, where having no address must be said in so many words. */
export const staffEntry = enrolment.extend({
  email: field.email.nullable().describe('Null for someone who has none.'),
});
export const household = z.strictObject({ householdEmail: mailbox.nullable() });
export const personChanges = field.changesTo(profile);
export const suspension = z.strictObject({ reason: field.reason });

const audience = z.enum(audiences);
export const audienceChoice = z.strictObject({ email: audience, phone: audience, city: audience, birthday: audience });

export const addressChoice = z.strictObject({
  email: field.email.describe('The main address, which others see.'),
  notificationEmail: field.email,
  keep: z.array(field.email).max(10).describe('Any other address is dropped.'),
});

export const pictureBytes: number = 8 * 1024 * 1024;
export const newPicture = z.strictObject({ picture: field.file(pictureBytes) });

/** A person as someone else sees them. A contact field is null if it is empty or the viewer is not in its audience. */
export const visiblePerson = z.object({
  id: field.id,
  ...profile.omit({ language: true }).shape,
  email: z.string().nullable(),
  language: profile.shape.language.nullable().describe('Shown only to the person and to those who manage people.'),
  householdEmail: z
    .string()
    .nullish()
    .describe('Where the mail of someone with no address goes. Shown to those who manage people.'),
  mergedIntoId: field.id.nullish().describe('Set on what is left of a duplicate.'),
  pictureId: field.id.nullable(),
  status: z.enum(personStatuses),
  suspensionReason: z.string().nullable().describe('Shown only to those who manage people.'),
  admission: z.enum(admissions),
  createdAt: field.instant,
  deletedAt: field.instant.nullable(),
  version: field.version,
});
export type VisiblePerson = z.output<typeof visiblePerson>;

/** All of a person. Services and the person themselves may have this; anyone else gets a `VisiblePerson`. */
export const person = visiblePerson.extend({
  email: z.string().describe('Ends in `@none.invalid` for someone who has no address.'),
  language: profile.shape.language,
  otherEmails: z.array(z.string()).readonly(),
  notificationEmail: z.string().nullable(),
  audiences: audienceChoice,
  erasureDueAt: field.instant.nullable(),
});
export type Person = z.output<typeof person>;

/** `search` looks in name, email and city. For a viewer, search and sort treat what they may not read as empty. */
export const peopleQuery = listQuery(['name', 'email', 'city', 'createdAt']).extend({
  status: z
    .enum([...personStatuses, 'deleted', 'new', 'waiting', 'declined', 'leaving'])
    .optional()
    .describe('By default, everyone who is admitted and not deleted. `leaving` is those who are due to be erased.'),
});

export const staffView = z.object({ viewerId: field.id, at: field.instant });
export const staffViewQuery = listQuery(['at'], 'desc').omit({ search: true });

/** Someone has lost all access, by suspension or deletion. A handler that throws prevents it. */
export const personDeactivated: EventType<{ actorId: ActorId; personId: Id; cause: 'suspended' | 'deleted' }> = {
  name: 'person.deactivated',
};

/** Asks which of these people are restricted. The domain that restricts people answers, since it depends on this one. */
export const restrictedWanted: EventType<{ personIds: readonly Id[]; give(restrictedIds: readonly Id[]): void }> = {
  name: 'person.restrictedWanted',
};

/** Someone who was restricted no longer is. */
export const restrictionLifted: EventType<{ personId: Id }> = { name: 'person.restrictionLifted' };

/** Asks what a person has been trusted with. Each domain that gives rights other than roles answers. */
export const entrustmentsWanted: EventType<{ personId: Id; give(entrustments: readonly Entrustment[]): void }> = {
  name: 'person.entrustmentsWanted',
};

/** These people's addresses may have changed. `addresses` is what they hold now, in lower case. */
export const addressesChanged: EventType<{ personIds: readonly Id[]; addresses: readonly string[] }> = {
  name: 'person.addressesChanged',
};

/** Someone has proved that they read the mail of an address that another record has. */
export const sharedAddressProved: EventType<{ personId: Id; ownerId: Id }> = { name: 'person.sharedAddressProved' };

/** Admitted people, none of whom can sign in. */
export const samplePeople: SampleType<readonly Id[]> = { name: 'people' };

/** No mail leaves for such an address. */
export const sampleAddress = (name: string): string => `${name}@sample.invalid`;

export interface PeopleService extends HoldsPersonalData {
  get(id: Id, scope?: Scope): Promise<Person>;
  find(id: Id): Promise<Person | undefined>;
  /** For a field that refers to someone: throws `InvalidInput` on that field unless all of them are active members. */
  expectActive(ids: readonly Id[], field: string): Promise<void>;
  /** Those of them who can take something on now: active members who are not restricted. */
  available(ids: readonly Id[]): Promise<readonly Id[]>;
  /** Like `expectActive`, and refuses those who are restricted too. */
  expectAvailable(ids: readonly Id[], field: string): Promise<void>;
  /** The rights, other than roles, that come with signing in as the person. */
  entrustmentsOf(id: Id): Promise<readonly Entrustment[]>;
  /** Runs a check about a person and the change that it allows as one unit of work. Two of them for one person take turns. */
  holding<Result>(id: Id, work: () => Promise<Result>): Promise<Result>;
  getByIds(ids: readonly Id[], scope?: Scope): Promise<readonly Person[]>;
  /** By any of their addresses. Ignores case, and deleted people. */
  findByEmail(email: string): Promise<Person | undefined>;
  /** Those who have one of the addresses, in no stated order. */
  getByEmails(emails: readonly string[]): Promise<readonly Person[]>;
  /** Everyone who is not deleted, in no stated order. */
  all(): Promise<readonly Person[]>;
  /** Groups of people with one mailbox or one name, however it is spelt. */
  alike(trait: 'address' | 'name'): Promise<readonly (readonly Person[])[]>;
  /** Everyone who is admitted and active. */
  memberIds(): Promise<readonly Id[]>;
  list(query?: z.input<typeof peopleQuery>): Promise<Page<Person>>;

  /** Like `get` and `list`, but only what the viewer may read. Staff views of private details are logged. */
  view(viewer: Viewer, id: Id): Promise<VisiblePerson>;
  viewMany(viewer: Viewer, ids: readonly Id[], scope?: Scope): Promise<readonly VisiblePerson[]>;
  directory(viewer: Viewer, query?: z.input<typeof peopleQuery>): Promise<Page<VisiblePerson>>;
  /** The ids of the whole directory, in the query's order. */
  directoryIds(viewer: Viewer, query?: z.input<typeof peopleQuery>): Promise<readonly Id[]>;
  /** The duplicates that were merged into these people. Histories keep such ids, and are read through them. */
  mergedInto(ids: readonly Id[]): Promise<readonly Person[]>;
  /** Who among the staff has seen this person's private details. */
  staffViews(id: Id, query?: z.input<typeof staffViewQuery>): Promise<Page<z.output<typeof staffView>>>;
  /** For details that another domain shows. A page reads in parts, so one viewer is noted at most once a minute. */
  noteStaffViews(viewerId: Id, personIds: readonly Id[]): Promise<void>;

  create(actorId: ActorId, input: z.input<typeof newPerson>): Promise<Person>;
  createMany(actorId: ActorId, inputs: readonly z.input<typeof newPerson>[]): Promise<readonly Person[]>;
  /** Like `createMany`, for people who need have no address. Without one they cannot sign in. */
  enrol(actorId: ActorId, inputs: readonly z.input<typeof enrolment>[]): Promise<readonly Person[]>;
  /** For someone with no address of their own. Null leaves them with no mail. */
  setHousehold(actorId: ActorId, id: Id, householdEmail: string | null): Promise<Person>;
  /** The last step of a merge: the survivor takes the duplicate's details, and the duplicate becomes a pointer. */
  absorb(merge: Merge): Promise<Person>;
  /** For someone who signs themselves up, and so is not yet admitted. */
  register(input: z.input<typeof newPerson>): Promise<Person>;
  update(actorId: ActorId, id: Id, changes: z.input<typeof personChanges>): Promise<Person>;
  updateMany(
    actorId: ActorId,
    updates: readonly { readonly id: Id; readonly changes: z.input<typeof personChanges> }[],
  ): Promise<readonly Person[]>;
  setAudiences(actorId: ActorId, id: Id, choice: z.input<typeof audienceChoice>): Promise<Person>;
  /** The caller has checked that the address is the person's. */
  addVerifiedAddress(id: Id, address: string): Promise<Person>;
  arrangeAddresses(actorId: ActorId, id: Id, choice: z.input<typeof addressChoice>): Promise<Person>;

  /** A square WebP, in base64. */
  getPicture(id: Id): Promise<string>;
  setPicture(actorId: ActorId, id: Id, input: z.input<typeof newPicture>): Promise<Person>;
  removePicture(actorId: ActorId, id: Id): Promise<Person>;

  /** Ends all of the person's access. */
  suspend(actorId: ActorId, id: Id, input: z.input<typeof suspension>): Promise<Person>;
  reinstate(actorId: ActorId, id: Id): Promise<Person>;
  /** Hides the person and ends their access. Their teams, roles and tasks are kept for `restore`. */
  delete(actorId: ActorId, id: Id): Promise<Person>;
  restore(actorId: ActorId, id: Id): Promise<Person>;
  moveAdmission(
    actorId: ActorId,
    id: Id,
    admission: Exclude<Admission, 'new'>,
    reason?: string | null,
  ): Promise<Person>;
  /** Null calls it off. It also works on someone who is deleted. */
  scheduleErasure(actorId: ActorId, id: Id, dueAt: Instant | null): Promise<Person>;
}
