import { campaignsPolicy } from '@guildhall/application/campaigns';
import type { AuditService } from '@guildhall/application/contracts/audit';
import type { CampaignsService, CampaignWithProgress } from '@guildhall/application/contracts/campaigns';
import type { PeopleService } from '@guildhall/application/contracts/people';
import type { GuardedTeams } from '@guildhall/application/contracts/teams';
import { type Access, allow, guard, when } from '../kernel/index.ts';

export interface Services {
  readonly audit: AuditService;
  readonly campaigns: CampaignsService;
  readonly people: PeopleService;
  readonly teams: GuardedTeams;
}

export interface CampaignsAccess {
  readonly managers: Access<void>;
  readonly manage: Access<CampaignWithProgress>;
}

export function campaignsAccess({ campaigns }: Services): CampaignsAccess {
  return {
    managers: when(campaignsPolicy.manage),
    manage: guard((actor, { id }) => {
      allow(campaignsPolicy.manage(actor));
      return campaigns.get(id);
    }),
  };
}
