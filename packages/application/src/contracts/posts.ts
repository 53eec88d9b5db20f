import type { Id } from '@guildhall/domain/kernel';
import { priorities } from '@guildhall/domain/posts';
import { z } from 'zod';
import { type ActorId, field, type Guarded, type HoldsPersonalData, listQuery, type Page } from '../kernel/index.ts';

const count = z.int().min(0).max(100);
const slots = z.object({ critical: count, important: count, optional: count });

const postFields = z.strictObject({
  title: field.line(100).min(1),
  description: field.text(4000).nullable(),
  ...slots.shape,
  coordinates: z.boolean().describe("Its holders are the team's coordinators. A team has at most one such post."),
});
/** With no slots named, it has one important one. */
export const newPost = postFields.partial().required({ title: true });
export const postChanges = field.changesTo(postFields);
export const appointment = z.strictObject({ personId: field.id });

export const teamPost = z.object({
  id: field.id,
  teamId: field.id,
  ...postFields.shape,
  holderIds: z.array(field.id).readonly(),
  vacancies: slots.describe('Holders fill the most pressing slots first.'),
  version: field.version,
});
export type Post = z.output<typeof teamPost>;

/** `search` looks in the title. */
export const postQuery = listQuery(['urgency', 'title']).extend({
  teamId: field.id.optional(),
  holderId: field.id.optional(),
  vacancy: z.enum(priorities).optional().describe('Only those with a free slot that is at least this pressing.'),
});

export interface PostsService extends HoldsPersonalData {
  get(id: Id): Promise<Post>;
  getByIds(ids: readonly Id[]): Promise<readonly Post[]>;
  /** Leaves out the posts of deleted teams, and of those in `except`. */
  list(query?: z.input<typeof postQuery>, except?: readonly Id[]): Promise<Page<Post>>;
  create(actorId: ActorId, teamId: Id, input: z.input<typeof newPost>): Promise<Post>;
  /** Refuses fewer slots than there are holders. They gain or lose coordination with the post. */
  update(actorId: ActorId, id: Id, changes: z.input<typeof postChanges>): Promise<Post>;
  delete(actorId: ActorId, id: Id): Promise<void>;
  /** Adds an outsider to the team, unless the site keeps that team. */
  appoint(actorId: ActorId, id: Id, input: z.input<typeof appointment>): Promise<Post>;
  release(actorId: ActorId, id: Id, personId: Id): Promise<Post>;
  /** Frees the slots of those who have dropped out of a team that the site keeps. A job does this. */
  releaseLapsed(): Promise<void>;
}

/** What one reader may know. Whatever else is asked for is left out, or not found. */
export interface SeenPosts extends Pick<PostsService, 'get' | 'getByIds'> {
  list(query?: z.input<typeof postQuery>): Promise<Page<Post>>;
}

export type GuardedPosts = Guarded<PostsService, SeenPosts>;
