import type { Id } from '../kernel/index.ts';

/** From the narrowest to the widest. Each includes those before it. */
export const audiences = ['board', 'coordinators', 'teammates', 'members'] as const;
export type Audience = (typeof audiences)[number];

export const contactFields = ['email', 'phone', 'city', 'birthday'] as const;
export type ContactField = (typeof contactFields)[number];
export type Audiences = Readonly<Record<ContactField, Audience>>;

export const defaultAudiences: Audiences = {
  email: 'members',
  phone: 'teammates',
  city: 'members',
  birthday: 'members',
};

export interface Viewer {
  /** Null for a reader who is nobody in particular. */
  readonly id: Id | null;
  /** The narrowest audience that the viewer is in for everyone. */
  readonly audience: Exclude<Audience, 'teammates'>;
  readonly teammateIds: ReadonlySet<Id>;
}

interface Subject {
  readonly id: Id;
  readonly audiences: Audiences;
}

/** Whether the audience has the viewer in it, whoever's details they are. */
export const includes = (audience: Audience, viewer: Viewer): boolean =>
  audiences.indexOf(viewer.audience) <= audiences.indexOf(audience);

/** Whether the viewer is in one person's audience. Everyone is in all of their own. */
export function isIn(viewer: Viewer, { id }: Pick<Subject, 'id'>, audience: Audience): boolean {
  return viewer.id === id || includes(audience, viewer) || (audience === 'teammates' && viewer.teammateIds.has(id));
}

export function mayRead(viewer: Viewer, person: Subject, field: ContactField): boolean {
  return isIn(viewer, person, person.audiences[field]);
}

/** Whether being staff is all that lets the viewer read one of the person's details. */
export function readsAsStaff(viewer: Viewer, person: Subject & Readonly<Record<ContactField, string | null>>): boolean {
  const asMember: Viewer = { ...viewer, audience: 'members' };
  return (
    viewer.audience === 'board' &&
    contactFields.some((field) => person[field] !== null && !mayRead(asMember, person, field))
  );
}
