import type { CampaignsPorts, ReadSheets } from '@guildhall/application/campaigns';
import type { Adapters } from '../kernel/index.ts';
import { campaignRepository, codeRepository } from './repository.ts';

export function campaignsPorts({ database }: Adapters, readSheets: ReadSheets): CampaignsPorts {
  return { campaigns: campaignRepository(database), codes: codeRepository(database), readSheets };
}
