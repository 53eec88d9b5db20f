import { type Id, type Instant, RuleViolation, type Versioned } from '../kernel/index.ts';

export const campaignStates = ['draft', 'active', 'completed'] as const;

export interface CampaignFields {
  readonly name: string;
  /** What the code is for and how to use it. It goes out with each code. */
  readonly description: string | null;
}

export interface Campaign extends CampaignFields, Versioned {
  readonly id: Id;
  readonly state: (typeof campaignStates)[number];
  readonly createdAt: Instant;
}

export function create(fields: Pick<Campaign, 'id' | 'name'> & Partial<CampaignFields>, now: Instant): Campaign {
  const { id, name, description = null } = fields;
  return { id, name, description, state: 'draft', createdAt: now, version: 1 };
}

export function expectDraft({ state }: Campaign): void {
  if (state !== 'draft') throw new RuleViolation('campaign.alreadyStarted');
}

export function expectStarted({ state }: Campaign): void {
  if (state === 'draft') throw new RuleViolation('campaign.notStarted');
}

export function expectUnfinished({ state }: Campaign): void {
  if (state === 'completed') throw new RuleViolation('campaign.alreadyCompleted');
}

export function expectActive(campaign: Campaign): void {
  expectStarted(campaign);
  expectUnfinished(campaign);
}

export function activate(campaign: Campaign, codeCount: number): Campaign {
  expectDraft(campaign);
  if (codeCount === 0) throw new RuleViolation('campaign.noCodes');
  return { ...campaign, state: 'active' };
}

export function complete(campaign: Campaign): Campaign {
  expectActive(campaign);
  return { ...campaign, state: 'completed' };
}
