import { teamsPolicy } from '@guildhall/application/teams';
import { admitted, type BulkAction, teamOptions } from '../kernel/index.ts';
import type { Services, TeamsAccess } from './access.ts';

export const teamsBulkActions = ({ teams }: Services, access: TeamsAccess): BulkAction[] => [
  {
    list: 'people',
    name: 'addToTeam',
    label: 'team.addAll',
    offeredTo: teamsPolicy.manageAny,
    async ask(context) {
      const { t, actor, language } = context;
      const managed = (await teams.seenBy(actor).all(language)).filter(
        ({ id, system }) => !system && teamsPolicy.manage(actor, id),
      );
      return { label: t('team.kind'), options: teamOptions(context, managed) };
    },
    run: async (actor, personId, teamId) =>
      teams.addMember(actor.id, (await admitted(access.manage, actor, teamId)).id, { personId }),
  },
];
