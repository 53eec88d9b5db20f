import { type Id, type Instant, RuleViolation, type Versioned } from '../kernel/index.ts';

export const codeStates = ['available', 'granted', 'sent', 'redeemed'] as const;
export type CodeState = (typeof codeStates)[number];

export interface Code extends Versioned {
  readonly id: Id;
  readonly campaignId: Id;
  readonly value: string;
  /** Null again once the holder is erased. `grantedAt` stays, so the code is never granted twice. */
  readonly personId: Id | null;
  /** The latest mail that carried it. */
  readonly messageId: Id | null;
  readonly grantedAt: Instant | null;
  readonly sentAt: Instant | null;
  readonly redeemedAt: Instant | null;
}

export function newCode(fields: Pick<Code, 'id' | 'campaignId' | 'value'>): Code {
  return { ...fields, personId: null, messageId: null, grantedAt: null, sentAt: null, redeemedAt: null, version: 1 };
}

/** The furthest that the code has come. */
export function stateOf({ grantedAt, sentAt, redeemedAt }: Code): CodeState {
  if (redeemedAt !== null) return 'redeemed';
  if (sentAt !== null) return 'sent';
  return grantedAt === null ? 'available' : 'granted';
}

/** Gives each person one of the available codes, in order, or refuses the whole wave. */
export function grantWave(available: readonly Code[], personIds: readonly Id[], now: Instant): Code[] {
  if (personIds.length === 0) throw new RuleViolation('campaign.nobodyLeft', { field: 'teamId' });
  return personIds.map((personId, index) => {
    const code = available[index];
    if (code) return { ...code, personId, grantedAt: now };
    const params = { needed: personIds.length, available: available.length };
    throw new RuleViolation('campaign.tooFewCodes', { field: 'teamId', params });
  });
}

export function markSent(code: Code, now: Instant): Code {
  return { ...code, sentAt: code.sentAt ?? now };
}

/** A code that nobody was granted can have been used too, and is then no longer available. */
export function redeem(code: Code, now: Instant): Code {
  if (code.redeemedAt !== null) throw new RuleViolation('campaign.alreadyRedeemed');
  return { ...code, redeemedAt: now };
}

export function unredeem(code: Code): Code {
  if (code.redeemedAt === null) throw new RuleViolation('campaign.notRedeemed');
  return { ...code, redeemedAt: null };
}

export function forgetHolder(code: Code): Code {
  return { ...code, personId: null, messageId: null };
}
