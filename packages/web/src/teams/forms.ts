import { newTeam, teamChanges, team as teamSchema } from '@guildhall/application/contracts/teams';
import { teamsPolicy } from '@guildhall/application/teams';
import {
  codeOptions,
  deletion,
  type Fields,
  form,
  type Look,
  type PageContext,
  type PageRoute,
  redirect,
  restoration,
} from '../kernel/index.ts';
import type { Services, TeamsAccess } from './access.ts';

export function teamForms({ teams }: Services, access: TeamsAccess): PageRoute[] {
  const fields = (context: PageContext, parentId: Look): Fields<typeof newTeam> => ({
    name: {},
    description: { type: 'textarea' },
    joining: { type: 'select', options: codeOptions(context, 'team.joining', teamSchema.shape.joining.options) },
    parentId,
  });

  async function parentField({ actor, language }: PageContext, selfId?: string): Promise<Look> {
    const options = (await teams.seenBy(actor).all(language))
      .filter(
        ({ id, parentId, system }) =>
          parentId === null && !system && id !== selfId && teamsPolicy.manageUnder(actor, id),
      )
      .map(({ id, name }) => ({ value: id, label: name }));
    return { type: 'select', options };
  }

  return [
    form('/teams/new', {
      access: access.create,
      entity: 'team',
      schema: newTeam,
      describe: async (context) => ({
        title: context.t('team.new'),
        cancel: '/teams',
        fields: fields(context, await parentField(context)),
        values: { joining: 'onRequest', parentId: context.query.parentId },
      }),
      async submit({ actor, t }, _, input) {
        access.allowCreate(actor, input);
        const { id, name } = await teams.create(actor.id, input);
        return redirect(`/teams/${id}`, t('team.createdNotice', { name }));
      },
    }),

    form('/teams/:id/edit', {
      access: access.manage,
      entity: 'team',
      schema: teamChanges,
      describe: async (context, team) => ({
        title: context.t('team.edit'),
        cancel: `/teams/${team.id}`,
        fields: fields(context, teamsPolicy.move(context.actor) && (await parentField(context, team.id))),
        values: team,
      }),
      async submit({ actor, t }, team, changes) {
        access.allowChange(actor, team, changes);
        await teams.update(actor.id, team.id, changes);
        return redirect(`/teams/${team.id}`, t('form.saved'));
      },
    }),

    deletion('/teams/:id', {
      access: access.remove,
      intro: 'team.deleteIntro',
      name: ({ name }) => name,
      remove: teams.delete,
      next: '/teams',
    }),

    restoration('/teams/:id', access.remove, teams.restore),
  ];
}
