import { type Move, seasonStates } from '@guildhall/domain/camps';
import type { Id } from '@guildhall/domain/kernel';
import { z } from 'zod';
import { type ActorId, field, type Guarded, type HoldsPersonalData, listQuery, type Page } from '../kernel/index.ts';

const webAddress = z.url({ protocol: /^https?$/ });

const publicFields = {
  name: field.line(100).min(1),
  description: field.text(4000).nullable(),
  website: field
    .line(500)
    .refine((text) => /^https?:\/\//i.test(text) && webAddress.safeParse(text).success, 'camp.badWebsite')
    .nullable(),
};

const campFields = z.strictObject({
  ...publicFields,
  contact: field.text(1000).nullable().describe('For organisers. It is never public.'),
});

export const newCamp = campFields.partial().required({ name: true });
export const campChanges = field.changesTo(campFields);
export const newLead = z.strictObject({ personId: field.id });

const formerNames = z.array(z.string()).readonly().describe('Oldest first.');

export const camp = z.object({
  id: field.id,
  ...campFields.shape,
  formerNames,
  leadIds: z.array(field.id).readonly(),
  createdAt: field.instant,
  version: field.version,
});
export type Camp = z.output<typeof camp>;

/** `search` looks in the present and former names. */
export const campQuery = listQuery(['name', 'createdAt']).extend({
  leadId: field.id.optional(),
  leaderless: z.boolean().optional().describe('True gives the camps whose leads are all suspended or deleted.'),
});

const year = z.int().min(1900).max(9998);

const seasonFields = z.strictObject({
  size: z.int().min(1).max(100_000).nullable().describe('How many people the camp expects.'),
  needs: field.text(4000).nullable(),
});

export const newSeason = seasonFields.partial().extend({ year });
export const seasonChanges = field.changesTo(seasonFields);
export const rejection = z.strictObject({ reason: field.reason });

export const season = z.object({
  id: field.id,
  campId: field.id,
  year,
  state: z.enum(seasonStates),
  ...seasonFields.shape,
  reason: z.string().nullable().describe('Why it was rejected, while it is.'),
  createdAt: field.instant,
  version: field.version,
});
export type Season = z.output<typeof season>;

export const listedSeason = season.extend({ campName: z.string() });
export type ListedSeason = z.output<typeof listedSeason>;

/** `search` looks in the camp's present and former names. */
export const seasonQuery = listQuery(['createdAt', 'year', 'campName']).extend({
  campId: field.id.optional(),
  year: year.optional(),
  state: z.enum(seasonStates).optional(),
});

/** All that the public may know of a camp. */
export const listing = z.object({
  id: field.id,
  ...publicFields,
  formerNames,
  seasons: z.array(z.object({ year, full: z.boolean() })).readonly(),
});
export type Listing = z.output<typeof listing>;

/** `search` looks in the present and former names, and the description. */
export const directoryQuery = listQuery(['name']).extend({ year: year.optional() });

export interface CampsService extends HoldsPersonalData {
  get(id: Id): Promise<Camp>;
  all(): Promise<readonly Camp[]>;
  /** `ledBy` narrows the list to one person's camps, whatever the query says. */
  list(query?: z.input<typeof campQuery>, ledBy?: Id): Promise<Page<Camp>>;
  register(actorId: ActorId, leadId: Id, input: z.input<typeof newCamp>): Promise<Camp>;
  /** A new name adds the old one to `formerNames`. */
  update(actorId: ActorId, id: Id, changes: z.input<typeof campChanges>): Promise<Camp>;
  /** Removes the camp and its seasons for good. Refuses while it is in the directory. */
  delete(actorId: ActorId, id: Id): Promise<void>;
  /** Refuses a sixth. Leads who have been deleted give up their places. */
  addLead(actorId: ActorId, id: Id, input: z.input<typeof newLead>): Promise<Camp>;
  /** Refuses to remove the last lead, or the last who is active. */
  removeLead(actorId: ActorId, id: Id, personId: Id): Promise<Camp>;

  getSeason(seasonId: Id): Promise<Season>;
  listSeasons(query?: z.input<typeof seasonQuery>, ledBy?: Id): Promise<Page<ListedSeason>>;
  /** This year and the next, in the organisation's time zone. */
  openYears(): Promise<readonly number[]>;
  /** A camp has one season a year, which starts as pending. */
  applyForSeason(actorId: ActorId, id: Id, input: z.input<typeof newSeason>): Promise<Season>;
  updateSeason(actorId: ActorId, seasonId: Id, changes: z.input<typeof seasonChanges>): Promise<Season>;
  /** Approving needs a lead who is active, and resubmitting a year that is still open. */
  moveSeason(actorId: ActorId, seasonId: Id, move: Exclude<Move, 'reject'>): Promise<Season>;
  rejectSeason(actorId: ActorId, seasonId: Id, input: z.input<typeof rejection>): Promise<Season>;

  /** The camps with an active or full season this year or later. */
  directory(query?: z.input<typeof directoryQuery>): Promise<Page<Listing>>;
  /** Throws `NotFound` for a camp that is not in the directory. */
  getListing(id: Id): Promise<Listing>;
}

/** What one reader may know. Whatever else is asked for is left out, or not found. */
export interface SeenCamps extends Pick<CampsService, 'get' | 'all'> {
  list(query?: z.input<typeof campQuery>): Promise<Page<Camp>>;
  listSeasons(query?: z.input<typeof seasonQuery>): Promise<Page<ListedSeason>>;
  /** The seasons of the camps that the reader leads. */
  ownSeasons(query?: z.input<typeof seasonQuery>): Promise<Page<ListedSeason>>;
  getSeason(seasonId: Id): Promise<{ readonly camp: Camp; readonly season: Season }>;
}

export type GuardedCamps = Guarded<CampsService, SeenCamps, 'openYears' | 'directory' | 'getListing'>;
