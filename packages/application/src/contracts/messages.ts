import type { Id, Phrase } from '@guildhall/domain/kernel';
import { audienceKinds, mailingCategories, mailingStates, outcomes } from '@guildhall/domain/messages';
import { z } from 'zod';
import { type ActorId, field, type HoldsPersonalData, listQuery, type Page } from '../kernel/index.ts';

const mailingFields = z.strictObject({
  audience: z
    .enum(audienceKinds)
    .describe('`unpaid` is those who owe dues, and `withoutShift` those with no shift to come.'),
  targetId: field.id.nullable().describe('The team, rota, shift or segment.'),
  personIds: z
    .array(field.id)
    .max(20_000)
    .overwrite((ids) => [...new Set(ids)])
    .readonly()
    .describe('For the audience `people`. It is emptied once the message is sent.'),
  category: z.enum(mailingCategories).describe('`marketing` reaches only those who have asked for it.'),
  subject: field.line(200).min(1).describe("`{name}` becomes the recipient's name."),
  body: field.text(20_000).min(1).describe('Markdown. `{name}` and `{shifts}` become their name and coming shifts.'),
});
export const newMailing = mailingFields.partial({ targetId: true, personIds: true, category: true });
export const mailingChanges = field.changesTo(mailingFields);
export const dispatch = z.strictObject({
  sendAt: field.instant.nullish().describe('Without it, the message is sent now.'),
  version: z.int().min(0).optional().describe('If given, nothing is sent when the draft is newer.'),
});

export const mailing = z.object({
  id: field.id,
  ...mailingFields.shape,
  authorId: field.id,
  state: z.enum(mailingStates),
  sendAt: field.instant.nullable(),
  stoppedAt: field.instant.nullable(),
  createdAt: field.instant,
  version: field.version,
});
export type Mailing = z.output<typeof mailing>;

/** `search` looks in the subject. */
export const mailingQuery = listQuery(['createdAt'], 'desc').extend({ state: z.enum(mailingStates).optional() });

export const addressee = z.object({
  id: field.id.describe("The person's."),
  name: z.string().nullable().describe('Null for someone who has been deleted.'),
  outcome: z.enum(outcomes).describe('Of their mail. Before sending, those who would get it are `reachable`.'),
  inInbox: z.boolean(),
});
export type Addressee = z.output<typeof addressee>;
export const addresseeQuery = listQuery(['name'])
  .omit({ search: true })
  .extend({ outcome: z.enum(outcomes).optional() });

export const progress = z.object({
  outcomes: z.array(z.object({ outcome: z.enum(outcomes), count: z.int() })).readonly(),
});
export type Progress = z.output<typeof progress>;

/** A message as one person gets it. `values` has the lines that replace each placeholder of the Markdown. */
export interface Copy {
  readonly subject: string;
  readonly markdown: string;
  readonly values: Readonly<Record<string, readonly Phrase[]>>;
}

/** A message goes only to those whom its author may write to, as of the moment when it is sent. */
export interface MessagesService extends HoldsPersonalData {
  get(id: Id): Promise<Mailing>;
  getByIds(ids: readonly Id[]): Promise<readonly Mailing[]>;
  list(authorId: Id, query?: z.input<typeof mailingQuery>): Promise<Page<Mailing>>;
  /** Drafts are their author's own, and stay out of the audit log. */
  create(authorId: Id, input: z.input<typeof newMailing>): Promise<Mailing>;
  update(actorId: ActorId, id: Id, changes: z.input<typeof mailingChanges>): Promise<Mailing>;
  /** Refuses one that has been sent. */
  delete(actorId: ActorId, id: Id): Promise<void>;

  /** Who would get it now, or once it is sent, what became of each. */
  addressees(id: Id, query?: z.input<typeof addresseeQuery>): Promise<Page<Addressee>>;
  progress(id: Id): Promise<Progress>;
  wasSentTo(id: Id, personId: Id): Promise<boolean>;
  copyFor(id: Id, personId: Id): Promise<Copy>;

  /** Mails the draft to its author alone. */
  sendTest(id: Id): Promise<void>;
  /** Queues all of it or none, now or at `sendAt`. */
  send(actorId: ActorId, id: Id, input?: z.input<typeof dispatch>): Promise<Mailing>;
  unschedule(actorId: ActorId, id: Id): Promise<Mailing>;
  /** Keeps back the mail that is still waiting. What the mail server has, and the inbox items, stay. */
  stop(actorId: ActorId, id: Id): Promise<Mailing>;
  /** One that cannot be sent becomes a draft again, and its author is told. A job does this each minute. */
  sendDue(): Promise<void>;
}
