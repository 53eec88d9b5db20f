import type { Id, Instant, Phrase, Versioned } from '@guildhall/domain/kernel';
import type { Bounce, Fault, FaultReason, Message, Pace, Server } from '@guildhall/domain/mail';
import type { z } from 'zod';
import type { Body, bounceQuery, messageQuery } from '../contracts/mail.ts';
import type { Erasure, Page, Repository, Vault } from '../kernel/index.ts';

export interface MessageRepository
  extends Pick<Repository<Message>, 'reassign' | 'get' | 'find' | 'getByIds' | 'insertMany' | 'update' | 'mask'> {
  list(query: z.output<typeof messageQuery>): Promise<Page<Message>>;
  /** The oldest few that are due, with bulk mail last. */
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
  readonly body?: Body;
  readonly replyToId?: Id;
  readonly unsubscribePath?: string;
}

export interface Written {
  readonly senderName: string;
  readonly subject: string;
  readonly text: string;
  readonly html: string;
  readonly replyTo?: { readonly name: string; readonly address: string };
  readonly unsubscribeUrl?: string;
}

/** Puts a message into its recipient's language. */
export type WriteMail = (draft: Draft) => Promise<Written>;

/** `refused` is final, and `deferred` is for now. `blocked` is about the site, so no other message would go either. */
export type Delivery =
  | { readonly outcome: 'sent' }
  | { readonly outcome: 'refused' | 'deferred'; readonly error: string; readonly ofAddress?: boolean }
  | { readonly outcome: 'blocked'; readonly reason: FaultReason; readonly error: string };

/** Hands a message to the mail server. It never throws. */
export type SendMail = (envelope: Written & { readonly id: Id; readonly address: string }) => Promise<Delivery>;

/** Connections that stay open from one message to the next. */
export interface Line {
  readonly send: SendMail;
  /** The most bulk mail to send in an hour. */
  readonly perHour?: number;
  close(): void;
}

export interface BounceRepository extends Pick<Repository<Bounce>, 'get' | 'upsert' | 'purge' | 'mask'> {
  list(query: z.output<typeof bounceQuery>): Promise<Page<Bounce>>;
  ofAddresses(addresses: readonly string[]): Promise<readonly Bounce[]>;
}

/** A final failure in a delivery report. `ofAddress` is false where the fault is the message's or the site's. */
export interface Failure {
  readonly messageIds: readonly Id[];
  readonly error: string;
  readonly ofAddress: boolean;
}

export interface PostOffice {
  readonly servers: Pick<Repository<Server, string>, 'find' | 'upsert' | 'purge'>;
  readonly bounces: BounceRepository;
  readonly paces: Pick<Repository<Pace, string>, 'find' | 'upsert'> & {
    /** Keeps other senders out until the unit of work ends. */
    hold(): Promise<void>;
  };
  readonly bulk: Pick<Repository<Message>, 'updateMany'> & {
    due(now: Instant, limit: number): Promise<readonly Message[]>;
  };
  readonly vault: Vault;
  /** To the server that the operator has set, if there is one. */
  readonly openFixed?: () => Line;
  open(server: Server, password: string | undefined): Line;
  /** Undefined if the mail is not a delivery report. */
  readReport(mail: string): Promise<readonly Failure[] | undefined>;
}

export interface MailPorts {
  /** Whether an id was made while sample data was being added. Such mail is never queued. */
  isSample?(id: Id): boolean;
  /** Without it, all mail leaves one by one through `send`, no server can be saved, and no bounce is counted. */
  readonly office?: PostOffice;
  readonly messages: MessageRepository;
  readonly settings: SettingsRepository;
  /** Undefined while no mail server is set. */
  readonly send: SendMail | undefined;
}
