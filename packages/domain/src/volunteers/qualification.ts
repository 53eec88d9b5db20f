import { type Id, type Instant, type LocalDate, RuleViolation, type Versioned } from '../kernel/index.ts';

/** Something that a rota or a shift can require, such as first aid. */
export interface Qualification extends Versioned {
  readonly id: Id;
  readonly name: string;
  readonly description: string | null;
  /** Without it, a person's own word is enough. */
  readonly needsConfirmation: boolean;
}

export interface Holding extends Versioned {
  readonly id: Id;
  readonly qualificationId: Id;
  readonly personId: Id;
  /** The last day on which it counts. */
  readonly expiresOn: LocalDate | null;
  readonly confirmedAt: Instant | null;
}

export const holdingStates = ['valid', 'unconfirmed', 'expired'] as const;

export function stateOn(
  day: LocalDate,
  { expiresOn, confirmedAt }: Holding,
  { needsConfirmation }: Qualification,
): (typeof holdingStates)[number] {
  if (expiresOn !== null && expiresOn < day) return 'expired';
  return needsConfirmation && confirmedAt === null ? 'unconfirmed' : 'valid';
}

/** Another date is another claim, which nobody has confirmed yet. */
export function redeclare(holding: Holding, expiresOn: LocalDate | null): Holding {
  return expiresOn === holding.expiresOn ? holding : { ...holding, expiresOn, confirmedAt: null };
}

export function confirm(holding: Holding, now: Instant): Holding {
  if (holding.confirmedAt !== null) throw new RuleViolation('holding.alreadyConfirmed');
  return { ...holding, confirmedAt: now };
}

/** Of two claims to one qualification, a confirmed one beats one that is not, and then the one that lasts longer. */
export function outweighs(one: Holding, other: Holding): boolean {
  if ((one.confirmedAt === null) !== (other.confirmedAt === null)) return one.confirmedAt !== null;
  return other.expiresOn !== null && (one.expiresOn === null || one.expiresOn > other.expiresOn);
}
