import { type Claim, claimStates } from '@guildhall/domain/claims';
import type { Id } from '@guildhall/domain/kernel';
import { z } from 'zod';
import { type ActorId, field, type HoldsPersonalData, listQuery, type Page } from '../kernel/index.ts';

export { type Claim, payableOf, totalOf } from '@guildhall/domain/claims';

const aboveZero = field.money.refine(({ amount }) => amount > 0, 'entry.notZero');
const seen = field.version.optional().describe('If given, it fails when the claim is newer.');

export const newClaim = z.strictObject({
  title: field.line(200).min(1),
  categoryId: field.id.nullish().describe("One of the budget's. Without it, the claim goes straight to finance."),
});
export const claimChanges = field.changesTo(newClaim);

export const receiptBytes: number = 20 * 1024 * 1024;
export const newLine = z.strictObject({
  receipt: field.file(receiptBytes).describe('A JPEG, PNG, WebP, GIF or PDF.'),
  description: field.line(200).min(1),
  amount: aboveZero,
  spentOn: field.localDate,
});

export const payee = z.strictObject({ holder: field.line(70).min(1), iban: field.line(50).min(1) });
export const decision = z.strictObject({
  cap: aboveZero.nullish().describe('The most that is to be paid.'),
  version: seen,
});
export const rejection = z.strictObject({ reason: field.reason, version: seen });
export const payout = z.strictObject({
  categoryId: field.id.optional().describe("By default, the claim's own."),
  method: z.enum(['transfer', 'cash']),
  paidOn: field.localDate.optional().describe('By default, today.'),
  version: seen,
});

export const claim = z.object({
  id: field.id,
  personId: field.id,
  title: z.string(),
  categoryId: field.id.nullable(),
  state: z.enum(claimStates),
  currency: z.string(),
  lines: z
    .array(z.object({ id: field.id, description: z.string(), spentOn: field.localDate, amount: z.int() }))
    .readonly(),
  total: z.int().describe("In the currency's smallest unit, as all amounts here are."),
  payable: z.int().describe('The total, or a cap that is lower.'),
  payee: z.object({ holder: z.string(), iban: z.string() }).nullable().describe('Only for the claimant and finance.'),
  rejection: z.string().nullable(),
  createdAt: field.instant,
  submittedAt: field.instant.nullable(),
  paidOn: field.localDate.nullable(),
  version: field.version,
});

export const receipt = z.object({
  type: z.enum(['image/webp', 'application/pdf']),
  content: z.string().describe('In base64.'),
});
export type Receipt = z.output<typeof receipt>;

/** `search` looks in the title. */
export const claimQuery = listQuery(['createdAt'], 'desc').extend({
  state: z.enum(claimStates).optional(),
  personId: field.id.optional(),
});

/** Narrows a list to someone's own claims, and to those of others that have been submitted in these categories. */
export interface Reach {
  readonly readerId: Id;
  /** Without them, in any category or none. */
  readonly categoryIds?: readonly Id[] | undefined;
}

/** What claims know of a category of the budget. */
export interface Category {
  readonly id: Id;
  readonly name: string;
  readonly groupName: string;
  readonly teamId: Id | null;
  /** Known only to those who may read the whole budget. */
  readonly restricted: boolean;
}

/** A claim, with where it stands in the budget. */
export interface Filed {
  readonly claim: Claim;
  readonly category: Category | undefined;
}

/** Nobody endorses, approves, rejects or pays a claim of their own, whatever their rights. */
export interface ClaimsService extends HoldsPersonalData {
  get(id: Id): Promise<Filed>;
  getByIds(ids: readonly Id[]): Promise<readonly Claim[]>;
  list(query?: z.input<typeof claimQuery>, reach?: Reach): Promise<Page<Claim>>;
  /** Those that a claim can be paid from now. */
  categories(): Promise<readonly Category[]>;
  /** Whether it is submitted, and a coordinator other than the claimant is there to endorse it. */
  awaitsEndorsement(id: Id): Promise<boolean>;
  getReceipt(id: Id, lineId: Id): Promise<Receipt>;
  /** The account that they last asked to be paid into. */
  lastPayee(personId: Id): Promise<z.output<typeof payee> | undefined>;

  create(personId: Id, input: z.input<typeof newClaim>): Promise<Claim>;
  /** This and the lines change only in a draft. */
  update(actorId: ActorId, id: Id, changes: z.input<typeof claimChanges>): Promise<Claim>;
  /** A picture is stored upright, smaller and without the place where it was taken. */
  addLine(actorId: ActorId, id: Id, input: z.input<typeof newLine>): Promise<Claim>;
  removeLine(actorId: ActorId, id: Id, lineId: Id): Promise<Claim>;
  submit(actorId: ActorId, id: Id, input: z.input<typeof payee>): Promise<Claim>;
  withdraw(actorId: ActorId, id: Id): Promise<Claim>;

  endorse(actorId: ActorId, id: Id, input?: z.input<typeof decision>): Promise<Claim>;
  approve(actorId: ActorId, id: Id, input?: z.input<typeof decision>): Promise<Claim>;
  /** Returns it to the claimant as a draft. */
  reject(actorId: ActorId, id: Id, input: z.input<typeof rejection>): Promise<Claim>;
  /** Records that the money has been sent: in the ledger, and in a category of the active budget year. */
  pay(actorId: ActorId, id: Id, input: z.input<typeof payout>): Promise<Claim>;
  /** Reverses a payment that was recorded by mistake, while its budget year is active. The claim is approved again. */
  unpay(actorId: ActorId, id: Id, input: z.input<typeof rejection>): Promise<Claim>;
}
