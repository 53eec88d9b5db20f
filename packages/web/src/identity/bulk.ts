import { identityPolicy } from '@guildhall/application/identity';
import { RuleViolation } from '@guildhall/domain/kernel';
import { admitted, type BulkAction } from '../kernel/index.ts';
import type { IdentityAccess, Services } from './access.ts';

export const identityBulkActions = ({ identity }: Services, access: IdentityAccess): BulkAction[] => [
  {
    list: 'people',
    name: 'invite',
    label: 'identity.inviteAll',
    offeredTo: identityPolicy.invite,
    async run(actor, id) {
      await admitted(access.invite, actor, id);
      if (await identity.hasAccount(id)) throw new RuleViolation('identity.hasAccountAlready');
      await identity.invite(actor.id, id);
    },
  },
];
