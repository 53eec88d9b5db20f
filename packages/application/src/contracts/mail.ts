import type { Id, Phrase } from '@guildhall/domain/kernel';
import { type Content, type FaultReason, faultReasons, messageStates } from '@guildhall/domain/mail';
import { z } from 'zod';
import {
  type ActorId,
  type EventType,
  field,
  type HoldsPersonalData,
  type Language,
  listQuery,
  type Page,
} from '../kernel/index.ts';

export { isUnsent } from '@guildhall/domain/mail';

/** A `Person` is one. */
export interface Recipient {
  readonly id: Id | null;
  readonly email: string;
  readonly notificationEmail?: string | null;
  readonly language: Language;
}

export interface Letter extends Content {
  readonly to: Recipient;
  readonly subject: Phrase;
}

/** A line of the outbox. What a message says stays private. */
export const message = z.object({
  id: field.id,
  personId: field.id.nullable(),
  address: z.string(),
  subject: field.phrase,
  state: z.enum(messageStates),
  attempts: z.int(),
  dueAt: field.instant,
  lastError: z.string().nullable(),
  createdAt: field.instant,
});
export type Message = z.output<typeof message>;

/** `search` looks in the address. */
export const messageQuery = listQuery(['createdAt'], 'desc').extend({ state: z.enum(messageStates).optional() });

export const mailStatus = z.object({
  configured: z.boolean().describe('False while no SMTP server is set, so that mail waits.'),
  paused: z.boolean(),
  fault: z
    .object({
      reason: z.enum(faultReasons),
      error: z.string().nullable().describe("In the mail server's words."),
      since: field.instant,
      nextTryAt: field.instant.describe('One message is tried then. If it is accepted, sending resumes.'),
    })
    .optional()
    .describe('Present if the outbox paused itself, because the mail server refuses the site and not one message.'),
});

/**
 * A message with a secret link is about to leave. Its maker mints the link now and calls `give` with the path, so the
 * secret is never in the outbox. If nobody does, the link is no longer wanted and the message is discarded.
 */
export const linkWanted: EventType<{ maker: string; reference: string; give(path: string): void }> = {
  name: 'mail.linkWanted',
};

/** The mail server has accepted a message. */
export const mailSent: EventType<{ messageId: Id }> = { name: 'mail.sent' };

/** The mail server refuses the site itself, so the outbox has paused. Nothing in it is lost. */
export const mailBlocked: EventType<{ reason: FaultReason }> = { name: 'mail.blocked' };

/** Sending has been resumed, by an Admin or because a fault is over. */
export const mailResumed: EventType<Record<string, never>> = { name: 'mail.resumed' };

export interface MailService extends HoldsPersonalData {
  /**
   * Joins the caller's unit of work, and gives the messages' ids in order. Mail to the reserved domain `.invalid`,
   * which sample and erased people have, goes nowhere.
   */
  queue(letters: readonly Letter[]): Promise<readonly Id[]>;
  /** Tries each message that is due, for a program that runs no job worker. */
  deliverDue(): Promise<void>;
  status(): Promise<z.output<typeof mailStatus>>;
  get(id: Id): Promise<Message>;
  getByIds(ids: readonly Id[]): Promise<readonly Message[]>;
  list(query?: z.input<typeof messageQuery>): Promise<Page<Message>>;
  /** A pause that is asked for lasts until it is lifted, even if the outbox had paused itself. */
  setPaused(actorId: ActorId, paused: boolean): Promise<z.output<typeof mailStatus>>;
  retry(actorId: ActorId, id: Id): Promise<Message>;
  discard(actorId: ActorId, id: Id): Promise<Message>;
}
