import type { Id, Phrase } from '@guildhall/domain/kernel';
import { type Content, type FaultReason, faultReasons, messageStates, securities } from '@guildhall/domain/mail';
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

export { isBlocked, isUnsent } from '@guildhall/domain/mail';

/** A `Person` is one. */
export interface Recipient {
  readonly id: Id | null;
  readonly email: string;
  readonly notificationEmail?: string | null;
  /** Set for someone with no address of their own. Their mail goes there, and says whom it is for. */
  readonly householdEmail?: string | null;
  readonly language: Language;
}

export interface Letter extends Content {
  readonly to: Recipient;
  readonly subject: Phrase;
  /** One of many. It leaves at the operator's rate, and never ahead of other mail. */
  readonly bulk?: boolean;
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

const serverFields = z.strictObject({
  host: field
    .line(253)
    .toLowerCase()
    .regex(/^[a-z0-9.:_-]+$/),
  port: z.int().min(1).max(65_535),
  security: z.enum(securities),
  username: field.line(254).min(1).nullable(),
  from: field.email,
  perHour: z.int().min(1).max(10_000_000).nullable().describe('The most bulk mail to send in an hour.'),
});

export const serverSettings = serverFields.partial({ username: true, perHour: true }).extend({
  password: z.string().min(1).max(1000).optional().describe('Leave it out to keep it. It is never shown again.'),
  version: z.int().min(0).optional(),
});

export const serverStatus = z.object({
  fixed: z.boolean().describe('True if `SMTP_URL` is set, which is then used whatever is saved here.'),
  saved: z
    .object({
      ...serverFields.shape,
      password: z.enum(['none', 'stored', 'unreadable']).describe('`unreadable` was sealed under a key that is gone.'),
      version: field.version,
    })
    .nullable(),
});

export const testResult = z.object({ error: z.string().nullable().describe('Null if the server accepted it.') });

export const bounce = z.object({
  id: field.id,
  address: z.string(),
  count: z.int().describe('At three, only mail with a sign-in link is still tried.'),
  lastError: z.string(),
  lastAt: field.instant,
});
export type Bounce = z.output<typeof bounce>;

/** `search` looks in the address. */
export const bounceQuery = listQuery(['lastAt', 'address'], 'desc');

export const deliveryReport = z.strictObject({
  message: z.string().min(1).describe('The whole mail that came back (RFC 3464), headers and all.'),
});
export const reportResult = z.object({ bounced: z.int().describe('How many messages it has marked as bounced.') });

/** What someone wrote, in Markdown, with the lines that replace each of its placeholders. */
export interface Body {
  readonly markdown: string;
  readonly values?: Readonly<Record<string, readonly Phrase[]>>;
}

/** Messages with a `body` are about to leave. Its maker gives each person theirs, or else their message is discarded. */
export const bodiesWanted: EventType<{
  maker: string;
  reference: string;
  personIds: readonly Id[];
  give(personId: Id, body: Body): void;
}> = { name: 'mail.bodiesWanted' };

/** Messages of a `list` are about to leave. Asks which of these people no longer want them. */
export const optOutsWanted: EventType<{
  list: string;
  personIds: readonly Id[];
  give(personIds: readonly Id[]): void;
}> = {
  name: 'mail.optOutsWanted',
};

/** What has become of some bulk mail. */
export const bulkMailChanged: EventType<{ messages: readonly Pick<Message, 'id' | 'state'>[] }> = {
  name: 'mail.bulkChanged',
};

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

  getServer(): Promise<z.output<typeof serverStatus>>;
  /** A stored password is kept only while the host, port, security and user name stay the same. */
  setServer(actorId: ActorId, settings: z.input<typeof serverSettings>): Promise<z.output<typeof serverStatus>>;
  removeServer(actorId: ActorId): Promise<void>;
  /** Speaks to the server now, past the outbox and any pause. Call it outside a unit of work. */
  sendTest(actorId: ActorId, to: Recipient): Promise<z.output<typeof testResult>>;

  getBounce(id: Id): Promise<Bounce>;
  listBounces(query?: z.input<typeof bounceQuery>): Promise<Page<Bounce>>;
  /** Those of the addresses that have bounced, in lower case. */
  bouncesOf(addresses: readonly string[]): Promise<readonly Bounce[]>;
  recordBounce(address: string, error: string): Promise<void>;
  /** Lets mail go to the address again. */
  clearBounce(actorId: ActorId, id: Id): Promise<void>;
  /** A report counts only if it quotes the id of a message that we sent, and only once. */
  takeReport(actorId: ActorId, report: z.input<typeof deliveryReport>): Promise<z.output<typeof reportResult>>;
}
