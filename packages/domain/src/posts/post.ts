import { type Id, patch, RuleViolation, type Versioned } from '../kernel/index.ts';

export const priorities = ['critical', 'important', 'optional'] as const;
export type Priority = (typeof priorities)[number];

/** A number of slots for each priority. */
export type Slots = Readonly<Record<Priority, number>>;

export interface PostFields extends Slots {
  readonly title: string;
  readonly description: string | null;
  /** Its holders are coordinators of the team. */
  readonly coordinates: boolean;
}

export interface Post extends PostFields, Versioned {
  readonly id: Id;
  readonly teamId: Id;
  readonly holderIds: readonly Id[];
}

export const slotCount = ({ critical, important, optional }: Slots): number => critical + important + optional;

/** Holders fill the most pressing slots first. */
export function vacanciesOf({ critical, important, optional, holderIds: { length } }: Post): Slots {
  const left = (slots: number, before: number): number => Math.max(0, slots - Math.max(0, length - before));
  return {
    critical: left(critical, 0),
    important: left(important, critical),
    optional: left(optional, critical + important),
  };
}

export function edit(post: Post, changes: Partial<PostFields>): Post {
  const edited = patch(post, changes);
  const holders = edited.holderIds.length;
  if (slotCount(edited) === 0) throw new RuleViolation('teamPost.noSlots', { field: 'important' });
  if (slotCount(edited) < holders) throw new RuleViolation('teamPost.fewerThanHolders', { params: { holders } });
  return edited;
}

export function create(fields: Pick<Post, 'id' | 'teamId' | 'title'> & Partial<PostFields>): Post {
  const { description = null, coordinates = false, critical = 0, optional = 0 } = fields;
  const { important = critical + optional === 0 ? 1 : 0 } = fields;
  return edit({ ...fields, description, coordinates, critical, important, optional, holderIds: [], version: 1 }, {});
}

export function appoint(post: Post, personId: Id): Post {
  if (post.holderIds.includes(personId)) throw new RuleViolation('teamPost.alreadyHeld', { field: 'personId' });
  if (post.holderIds.length >= slotCount(post)) throw new RuleViolation('teamPost.full');
  return { ...post, holderIds: [...post.holderIds, personId] };
}

export function release(post: Post, personId: Id): Post {
  if (!post.holderIds.includes(personId)) throw new RuleViolation('teamPost.notHeld');
  return { ...post, holderIds: post.holderIds.filter((id) => id !== personId) };
}
