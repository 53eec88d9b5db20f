import { campaignStates, codeStates } from '@guildhall/domain/campaigns';
import type { Id } from '@guildhall/domain/kernel';
import { z } from 'zod';
import { type ActorId, encodings, field, type HoldsPersonalData, listQuery, type Page } from '../kernel/index.ts';

const campaignFields = z.strictObject({
  name: field.line(100).min(1),
  description: field.text(4000).nullable().describe('Sent with each code.'),
});

export const newCampaign = campaignFields.partial().required({ name: true });
export const campaignChanges = field.changesTo(campaignFields);

export const campaign = z.object({
  id: field.id,
  ...campaignFields.shape,
  state: z.enum(campaignStates),
  createdAt: field.instant,
  version: field.version,
});
export type Campaign = z.output<typeof campaign>;

/** Counts of codes. One that was granted, sent and redeemed counts as all three. */
export const progress = z.object({
  total: z.int(),
  available: z.int(),
  granted: z.int(),
  sent: z.int(),
  redeemed: z.int(),
});
export type Progress = z.output<typeof progress>;

export const campaignWithProgress = campaign.extend({ progress });
export type CampaignWithProgress = z.output<typeof campaignWithProgress>;

/** `search` looks in the name. */
export const campaignQuery = listQuery(['createdAt', 'name'], 'desc').extend({
  state: z.enum(campaignStates).optional(),
});

export const code = z.object({
  id: field.id,
  campaignId: field.id,
  value: z.string(),
  state: z.enum(codeStates),
  personId: field.id.nullable(),
  grantedAt: field.instant.nullable(),
  sentAt: field.instant.nullable(),
  redeemedAt: field.instant.nullable(),
});
export type Code = z.output<typeof code>;

/** `search` looks in the code. */
export const codeQuery = listQuery(['value', 'grantedAt']).extend({
  state: z.enum(codeStates).optional(),
  personId: field.id.optional(),
});

export const heldCode = code.extend({ campaign: campaign.pick({ name: true, description: true }) });
export type HeldCode = z.output<typeof heldCode>;

/** `search` looks in the code. */
export const heldCodeQuery = listQuery(['grantedAt'], 'desc');

export const maximumCodeLength = 200;
export const codeFileBytes: number = 2 * 1024 * 1024;
export const maximumCodesInFile = 20_000;
export const firstRowKinds = ['heading', 'code'] as const;

/** CSV, plain text or xlsx. The other fields are for a file that is refused as unclear without them. */
export const codeFile = z.strictObject({
  file: field.file(codeFileBytes),
  column: field.line(100).min(1).nullish().describe('The heading above the codes, or the number of their column.'),
  firstRow: z.enum(firstRowKinds).nullish(),
  encoding: z.enum(encodings).nullish(),
});

export const newCodes = z.strictObject({
  values: z.array(field.line(maximumCodeLength).min(1)).min(1).max(maximumCodesInFile),
});

export const loading = z.object({
  added: z.int(),
  repeated: z.int().describe('Left out, since the campaign or an earlier row has them.'),
});

export const redemption = z.object({
  redeemed: z.int(),
  alreadyRedeemed: z.int(),
  unknown: z.array(z.string()).readonly().describe('The codes in the file that the campaign does not have.'),
});

export const newWave = z.strictObject({ teamId: field.id });
export const wave = z.object({
  granted: z.int(),
  unreachable: z.int().describe('Left without a code, since they have no address and no household.'),
});

export interface CampaignsService extends HoldsPersonalData {
  get(id: Id): Promise<CampaignWithProgress>;
  getByIds(ids: readonly Id[]): Promise<readonly Campaign[]>;
  list(query?: z.input<typeof campaignQuery>): Promise<Page<CampaignWithProgress>>;
  create(actorId: ActorId, input: z.input<typeof newCampaign>): Promise<Campaign>;
  update(actorId: ActorId, id: Id, changes: z.input<typeof campaignChanges>): Promise<Campaign>;
  /** Refuses a campaign that has no codes. */
  activate(actorId: ActorId, id: Id): Promise<Campaign>;
  /** Ends loading and granting for good. Redemptions can still be recorded. */
  complete(actorId: ActorId, id: Id): Promise<Campaign>;
  /** Removes a draft, with its codes. */
  delete(actorId: ActorId, id: Id): Promise<void>;

  getCodesByIds(codeIds: readonly Id[]): Promise<readonly Code[]>;
  listCodes(id: Id, query?: z.input<typeof codeQuery>): Promise<Page<Code>>;
  /** A person's codes in all campaigns. */
  heldBy(personId: Id, query?: z.input<typeof heldCodeQuery>): Promise<Page<HeldCode>>;
  /** Leaves out those that the campaign has, so adding the same codes twice is harmless. */
  addCodes(actorId: ActorId, id: Id, input: z.input<typeof newCodes>): Promise<z.output<typeof loading>>;
  /** Like `addCodes`, from a file. One with any fault adds nothing. */
  loadCodes(actorId: ActorId, id: Id, input: z.input<typeof codeFile>): Promise<z.output<typeof loading>>;
  /** Removes the codes that are neither granted nor redeemed. */
  discardAvailable(actorId: ActorId, id: Id): Promise<void>;

  /** Grants and mails a code to each active member of the team who has none and has a mailbox: to all of them, or to nobody. */
  sendWave(actorId: ActorId, id: Id, input: z.input<typeof newWave>): Promise<z.output<typeof wave>>;
  /** Mails a code to its holder again. */
  resend(actorId: ActorId, id: Id, codeId: Id): Promise<Code>;

  redeem(actorId: ActorId, id: Id, codeId: Id): Promise<Code>;
  unredeem(actorId: ActorId, id: Id, codeId: Id): Promise<Code>;
  /** For a seller that reports the codes used: marks them in every campaign that has started, whatever their case. */
  markUsed(values: readonly string[]): Promise<number>;
  /** Refuses a file that has none of the campaign's codes. */
  redeemFromFile(actorId: ActorId, id: Id, input: z.input<typeof codeFile>): Promise<z.output<typeof redemption>>;
}
