import { type Move, maximumPictures, seasonStates } from '@guildhall/domain/camps';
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
export const newName = z.strictObject({ name: publicFields.name });
export const newLead = z.strictObject({ personId: field.id });

const formerNames = z.array(z.string()).readonly().describe('Oldest first.');

export const pictureBytes: number = 10 * 1024 * 1024;
export const newPicture = z.strictObject({
  picture: field
    .file(pictureBytes)
    // How the three formats begin, in base64.
    .refine(({ content }) => /^(\/9j\/|iVBOR|UklGR)/.test(content), 'camp.pictureType'),
});
export const picturePlace = z.strictObject({ position: z.int().min(1).max(maximumPictures) });

const pictureIds = z.array(field.id).readonly().optional().describe('In the order in which they are shown.');

export const camp = z.object({
  id: field.id,
  ...campFields.shape,
  formerNames,
  leadIds: z.array(field.id).readonly(),
  pictureIds,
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
  pictureIds,
  seasons: z.array(z.object({ year, full: z.boolean() })).readonly(),
});
export type Listing = z.output<typeof listing>;

/** `search` looks in the present and former names, and the description. */
export const directoryQuery = listQuery(['name']).extend({ year: year.optional() });

const settingsFields = z.strictObject({
  publicYear: year.nullable().describe('The one year that the directory shows. Null shows this year and later ones.'),
  openYears: z
    .array(year)
    .max(10)
    .overwrite((years) => [...new Set(years)].sort())
    .readonly()
    .nullable()
    .describe('The years for which camps may apply. Null is this year and the next.'),
  nameLockOn: field.localDate.nullable().describe('From this day, only organisers can rename an approved camp.'),
});

export const campSettingsChanges = field.changesTo(settingsFields);

export const campSettings = z.object({
  ...settingsFields.shape,
  today: field.localDate.describe("In the organisation's time zone."),
  thisYear: year,
  version: z.int(),
});
export type CampSettings = z.output<typeof campSettings>;

export const newEnquiry = z.strictObject({
  text: field.text(4000).min(1),
  showsAddress: z.boolean().default(false).describe("Whether the leads get the sender's email address."),
});

export const enquiry = z.object({
  id: field.id,
  campId: field.id,
  senderId: field.id,
  text: z.string(),
  replyTo: z.string().nullable().describe("The sender's address, if they chose to show it."),
  sentAt: field.instant,
});
export type Enquiry = z.output<typeof enquiry>;

/** `search` looks in the text. */
export const enquiryQuery = listQuery(['sentAt'], 'desc');

/** A camp that takes part in a year. */
export interface Participant {
  readonly seasonId: Id;
  readonly campId: Id;
  readonly name: string;
  readonly leadIds: readonly Id[];
}

export interface CampsService extends HoldsPersonalData {
  get(id: Id): Promise<Camp>;
  all(): Promise<readonly Camp[]>;
  /** `ledBy` narrows the list to one person's camps, whatever the query says. */
  list(query?: z.input<typeof campQuery>, ledBy?: Id): Promise<Page<Camp>>;
  register(actorId: ActorId, leadId: Id, input: z.input<typeof newCamp>): Promise<Camp>;
  /** A new name adds the old one to `formerNames`. It is refused while the name is locked. */
  update(actorId: ActorId, id: Id, changes: z.input<typeof campChanges>): Promise<Camp>;
  /** For organisers: it passes the name lock. */
  rename(actorId: ActorId, id: Id, input: z.input<typeof newName>): Promise<Camp>;
  /** Removes the camp and its seasons for good. Refuses while it is in the directory. */
  delete(actorId: ActorId, id: Id): Promise<void>;
  /** Refuses a sixth. Leads who have been deleted give up their places. */
  addLead(actorId: ActorId, id: Id, input: z.input<typeof newLead>): Promise<Camp>;
  /** Refuses to remove the last lead, or the last who is active. */
  removeLead(actorId: ActorId, id: Id, personId: Id): Promise<Camp>;

  getSeason(seasonId: Id): Promise<Season>;
  listSeasons(query?: z.input<typeof seasonQuery>, ledBy?: Id): Promise<Page<ListedSeason>>;
  /** Those with an active or full season in that year. */
  participants(year: number): Promise<readonly Participant[]>;
  /** Those in the settings, or else this year and the next. */
  openYears(): Promise<readonly number[]>;
  /** A camp has one season a year, which starts as pending. One that was approved before is active at once. */
  applyForSeason(actorId: ActorId, id: Id, input: z.input<typeof newSeason>): Promise<Season>;
  updateSeason(actorId: ActorId, seasonId: Id, changes: z.input<typeof seasonChanges>): Promise<Season>;
  /** Approving needs a lead who is active, and resubmitting a year that is still open. */
  moveSeason(actorId: ActorId, seasonId: Id, move: Exclude<Move, 'reject'>): Promise<Season>;
  rejectSeason(actorId: ActorId, seasonId: Id, input: z.input<typeof rejection>): Promise<Season>;

  /** The camps with an active or full season in the public year, or without one in this year or later. */
  directory(query?: z.input<typeof directoryQuery>): Promise<Page<Listing>>;
  /** Throws `NotFound` for a camp that is not in the directory. */
  getListing(id: Id): Promise<Listing>;

  getSettings(): Promise<CampSettings>;
  updateSettings(actorId: ActorId, changes: z.input<typeof campSettingsChanges>): Promise<CampSettings>;

  /** A WebP, in base64. */
  getPicture(id: Id, pictureId: Id): Promise<string>;
  /** The same, for a camp in the directory only. */
  getListedPicture(id: Id, pictureId: Id): Promise<string>;
  /** Puts it last, without its metadata. Refuses a sixth. */
  addPicture(actorId: ActorId, id: Id, input: z.input<typeof newPicture>): Promise<Camp>;
  movePicture(actorId: ActorId, id: Id, pictureId: Id, input: z.input<typeof picturePlace>): Promise<Camp>;
  removePicture(actorId: ActorId, id: Id, pictureId: Id): Promise<Camp>;

  /** Writes to the leads of a camp in the directory. One person gets one message through to it in ten minutes. */
  enquire(senderId: Id, id: Id, input: z.input<typeof newEnquiry>): Promise<void>;
  listEnquiries(id: Id, query?: z.input<typeof enquiryQuery>): Promise<Page<Enquiry>>;
}

/** What one reader may know. Whatever else is asked for is left out, or not found. */
export interface SeenCamps extends Pick<CampsService, 'get' | 'all' | 'getPicture' | 'listEnquiries'> {
  list(query?: z.input<typeof campQuery>): Promise<Page<Camp>>;
  listSeasons(query?: z.input<typeof seasonQuery>): Promise<Page<ListedSeason>>;
  /** The seasons of the camps that the reader leads. */
  ownSeasons(query?: z.input<typeof seasonQuery>): Promise<Page<ListedSeason>>;
  getSeason(seasonId: Id): Promise<{ readonly camp: Camp; readonly season: Season }>;
}

export type GuardedCamps = Guarded<
  CampsService,
  SeenCamps,
  'openYears' | 'directory' | 'getListing' | 'getListedPicture' | 'getSettings' | 'enquire'
>;
