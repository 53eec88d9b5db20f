import { campaignsPolicy } from '@guildhall/application/campaigns';
import type { CampaignsService, CampaignWithProgress } from '@guildhall/application/contracts/campaigns';
import type { PeopleService } from '@guildhall/application/contracts/people';
import type { TeamsService } from '@guildhall/application/contracts/teams';
import { type Actor, type Id, InvalidInput } from '@guildhall/domain/kernel';
import { type Access, allow, guard, when } from '../kernel/index.ts';

export interface Services {
  readonly campaigns: CampaignsService;
  readonly people: PeopleService;
  readonly teams: TeamsService;
}

export interface CampaignsAccess {
  readonly managers: Access<void>;
  readonly manage: Access<CampaignWithProgress>;
  /** A team that is a secret from the actor is refused in the same words as one that does not exist. */
  allowTeam(actor: Actor, teamId: Id): void;
}

export function campaignsAccess({ campaigns }: Services): CampaignsAccess {
  return {
    managers: when(campaignsPolicy.manage),
    manage: guard((actor, { id }) => {
      allow(campaignsPolicy.manage(actor));
      return campaigns.get(id);
    }),
    allowTeam(actor, teamId) {
      if (!campaignsPolicy.sendTo(actor, teamId)) {
        throw new InvalidInput([{ field: 'teamId', code: 'team.notAvailable' }]);
      }
    },
  };
}
