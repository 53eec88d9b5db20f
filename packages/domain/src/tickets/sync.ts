import { type Id, type Instant, RuleViolation, secondsAfter } from '../kernel/index.ts';

export const vendorNames = ['pretix', 'ticketTailor'] as const;
export type VendorName = (typeof vendorNames)[number];

/** Why talking to a vendor failed. It is all that is kept or shown: an answer's text never is. */
export const faults = [
  'unreachable',
  'throttled',
  'serverFault',
  'denied',
  'notFound',
  'refused',
  'redirected',
  'garbled',
  'incomplete',
  'unscoped',
  'otherCurrency',
  'noKey',
  'interrupted',
  'unexpected',
] as const;
export type Fault = (typeof faults)[number];

/** All that a vendor's adapter throws. */
export class VendorFault extends RuleViolation {
  readonly fault: Fault;

  constructor(fault: Fault) {
    super(`ticketFault.${fault}`);
    this.fault = fault;
  }
}

export interface TicketType {
  readonly id: string;
  readonly name: string;
}

/** Where an event is sold. */
export interface Account {
  readonly vendor: VendorName;
  readonly url: string;
  /** `organizer/event` at pretix, and `ev_123` at Ticket Tailor. */
  readonly vendorEvent: string;
  /** The names of the pretix products that are donations. */
  readonly donationProducts: readonly string[];
}

export interface Connection extends Account {
  readonly eventId: Id;
  readonly sealedKey: string;
  readonly sealedWebhookSecret: string | null;
  /** How far the last run that succeeded had read. */
  readonly cursor: string | null;
  readonly readWholeAt: Instant | null;
  /** The orders that webhooks have named since the last run began. */
  readonly hinted: readonly string[];
  readonly ticketTypes: readonly TicketType[];
}

/** It leaves out the address, so that a server can move. */
export const sourceOf = ({ vendor, vendorEvent }: Account): string => `${vendor}:${vendorEvent}`;

export const runCauses = ['poll', 'webhook', 'request', 'resync'] as const;
export const runStates = ['running', 'succeeded', 'failed'] as const;

export interface Run {
  readonly id: Id;
  readonly eventId: Id;
  readonly cause: (typeof runCauses)[number];
  readonly state: (typeof runStates)[number];
  readonly startedAt: Instant;
  /** When it last saved something, or ended. */
  readonly activeAt: Instant;
  /** These three count tickets. */
  readonly read: number;
  readonly added: number;
  readonly changed: number;
  readonly fault: Fault | null;
}

export const isStuck = ({ activeAt }: Run, now: Instant): boolean => secondsAfter(activeAt, 30 * 60) <= now;

export const endRun = (run: Run, fault: Fault | null, now: Instant): Run => ({
  ...run,
  state: fault ? 'failed' : 'succeeded',
  fault,
  activeAt: now,
});
