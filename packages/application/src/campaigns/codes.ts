import { type Campaign, type Code, stateOf } from '@guildhall/domain/campaigns';
import { type Id, NotFound } from '@guildhall/domain/kernel';
import type * as contract from '../contracts/campaigns.ts';
import type { CodeRepository } from './ports.ts';

/** A code as the contract gives it. */
export function shown(code: Code): contract.Code {
  const { messageId: _, version: __, ...fields } = code;
  return { ...fields, state: stateOf(code) };
}

/** Another campaign's code is not found. */
export async function codeOf(codes: CodeRepository, campaign: Campaign, codeId: Id): Promise<Code> {
  const code = await codes.find(codeId);
  if (code?.campaignId !== campaign.id) throw new NotFound('code', codeId);
  return code;
}
