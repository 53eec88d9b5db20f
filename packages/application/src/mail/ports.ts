import type { Id, Instant, Phrase, Versioned } from '@guildhall/domain/kernel';
import type { Fault, FaultReason, Message } from '@guildhall/domain/mail';
import type { z } from 'zod';
import type { messageQuery } from '../contracts/mail.ts';
import type { Erasure, Page, Repository } from '../kernel/index.ts';

export interface MessageRepository
  extends Pick<Repository<Message>, 'get' | 'find' | 'getByIds' | 'insertMany' | 'update' | 'mask'> {
  list(query: z.output<typeof messageQuery>): Promise<Page<Message>>;
  /** The oldest few that are due. */
  due(now: Instant): Promise<readonly Message[]>;
  ofPerson(personId: Id): Promise<readonly Message[]>;
  /** Those for the person, and those to any of the terms as an address. */
  purgeFor(erasure: Erasure): Promise<void>;
  purgeSettledBefore(instant: Instant): Promise<void>;
}

interface Settings extends Versioned {
  readonly id: string;
  readonly paused: boolean;
  /** Set if the outbox paused itself. */
  readonly fault?: Fault | null;
}

export interface SettingsRepository extends Pick<Repository<Settings, string>, 'find' | 'upsert'> {
  /** Keeps other writers out until the unit of work ends, even if there is no row yet. */
  hold?(): Promise<void>;
}

export interface Draft {
  readonly language: string;
  readonly subject: Phrase;
  readonly paragraphs: readonly Phrase[];
  readonly button?: { readonly label: string; readonly path: string };
}

export interface Written {
  readonly senderName: string;
  readonly subject: string;
  readonly text: string;
  readonly html: string;
}

/** Puts a message into its recipient's language. */
export type WriteMail = (draft: Draft) => Promise<Written>;

/** `refused` is final, and `deferred` is for now. `blocked` is about the site, so no other message would go either. */
export type Delivery =
  | { readonly outcome: 'sent' }
  | { readonly outcome: 'refused' | 'deferred'; readonly error: string }
  | { readonly outcome: 'blocked'; readonly reason: FaultReason; readonly error: string };

/** Hands a message to the mail server. It never throws. */
export type SendMail = (envelope: Written & { readonly id: Id; readonly address: string }) => Promise<Delivery>;

export interface MailPorts {
  readonly messages: MessageRepository;
  readonly settings: SettingsRepository;
  /** Undefined while no mail server is set. */
  readonly send: SendMail | undefined;
}
