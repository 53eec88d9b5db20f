import { reportStates } from '@guildhall/domain/feedback';
import type { Id } from '@guildhall/domain/kernel';
import { z } from 'zod';
import { type ActorId, field, type Guarded, type HoldsPersonalData, listQuery, type Page } from '../kernel/index.ts';

const replyText = field.text(10_000).min(1);

export const newReport = z.strictObject({
  title: field.line(200).min(1),
  description: field.text(10_000).nullish(),
  path: field
    .line(2000)
    .startsWith('/')
    .nullish()
    .describe('The page that it is about. A query is not kept, nor a path that could hold a secret.'),
});

export const newReply = z.strictObject({ text: replyText });

export const stateChange = z.strictObject({
  state: z.enum(reportStates),
  note: replyText.nullish().describe('Added to the thread.'),
});

/** A person or a team. Naming neither unassigns. */
export const reportAssignment = z.strictObject({ assigneeId: field.id.nullish(), teamId: field.id.nullish() });

export const report = z.object({
  id: field.id,
  reporterId: field.id,
  title: z.string(),
  description: z.string().nullable(),
  path: z.string().nullable(),
  state: z.enum(reportStates),
  assigneeId: field.id.nullable(),
  teamId: field.id.nullable(),
  createdAt: field.instant,
  activeAt: field.instant,
  version: field.version,
});
export type Report = z.output<typeof report>;

export const reply = z.object({
  id: field.id,
  reportId: field.id,
  authorId: field.id,
  text: z.string(),
  createdAt: field.instant,
});
export type Reply = z.output<typeof reply>;

/** `search` looks in the title and the description. */
export const reportQuery = listQuery(['activeAt', 'createdAt', 'title'], 'desc').extend({
  state: z.enum(reportStates).optional(),
  reporterId: field.id.optional(),
  assigneeId: field.id.optional(),
  assigned: z.boolean().optional().describe('False gives the reports that no person or team has.'),
});

/** `search` looks in the text. */
export const replyQuery = listQuery(['createdAt']);

/** Narrows a list to the reader's own reports, and those that the other fields add. */
export interface ReportReach {
  readonly readerId: Id;
  /** Adds those that are assigned to one of these people or teams. */
  readonly handlerIds?: readonly Id[];
  /** Adds all but those that are assigned to these teams. */
  readonly exceptTeamIds?: readonly Id[];
}

export interface FeedbackService extends HoldsPersonalData {
  get(id: Id): Promise<Report>;
  getByIds(ids: readonly Id[]): Promise<readonly Report[]>;
  /** Most recently active first, unless the query says otherwise. */
  list(query?: z.input<typeof reportQuery>, reach?: ReportReach): Promise<Page<Report>>;
  /** Oldest first. */
  thread(id: Id, query?: z.input<typeof replyQuery>): Promise<Page<Reply>>;
  /** Tells the FeedbackAdmins, or the Admins if there are none. */
  report(reporterId: Id, input: z.input<typeof newReport>): Promise<Report>;
  /** Tells the other side. A closed report takes replies too, and stays closed. */
  reply(authorId: Id, id: Id, input: z.input<typeof newReply>): Promise<Reply>;
  /** Tells the reporter. A closed report can only be reopened. */
  changeState(actorId: Id, id: Id, input: z.input<typeof stateChange>): Promise<Report>;
  /** Replaces the assignment, and tells those who now have the report. */
  assign(actorId: ActorId, id: Id, input: z.input<typeof reportAssignment>): Promise<Report>;
}

/** What one reader may know. Whatever else is asked for is left out, or not found. */
export interface SeenFeedback extends Pick<FeedbackService, 'get' | 'getByIds' | 'thread'> {
  list(query?: z.input<typeof reportQuery>): Promise<Page<Report>>;
}

export type GuardedFeedback = Guarded<FeedbackService, SeenFeedback, 'report' | 'reply' | 'changeState'>;
