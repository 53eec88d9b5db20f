import type { Team } from '@guildhall/application/contracts/teams';
import { driveLink, groupLink, type NewLink } from '@guildhall/application/contracts/workspace';
import { workspacePolicy } from '@guildhall/application/workspace';
import { levels } from '@guildhall/domain/workspace';
import {
  codeOptions,
  confirmation,
  form,
  type Outcome,
  type PageContext,
  type PageRoute,
  redirect,
  teamCell,
} from '../kernel/index.ts';
import type { Services, WorkspaceAccess } from './access.ts';
import { calling, home } from './cells.ts';
import { linkAs } from './linking.ts';

export function linkForms({ workspace, teams }: Services, access: WorkspaceAccess): PageRoute[] {
  const wording = ({ t, actor }: PageContext, { id }: Team) => ({
    intro: t(workspacePolicy.manage(actor) ? 'workspace.linkIntro' : 'workspace.requestIntro'),
    submit: t('workspace.link'),
    cancel: `/teams/${id}`,
  });

  async function submit({ actor, t }: PageContext, { id }: Team, input: NewLink): Promise<Outcome> {
    const { resource } = await linkAs(workspace, actor, id, input);
    return redirect(
      `/teams/${id}`,
      resource ? t('workspace.linkedTo', { name: resource.name }) : t('workspace.requestSent'),
    );
  }

  return [
    form('/teams/:id/google-group', {
      access: access.teamToLink,
      entity: 'workspace',
      schema: groupLink,
      countsFailures: true,
      describe: (context, team) => ({
        ...wording(context, team),
        title: context.t('workspace.linkGroup'),
        fields: { group: { type: 'email', autocomplete: 'off' } },
      }),
      submit,
    }),

    form('/teams/:id/google-drive', {
      access: access.teamToLink,
      entity: 'workspace',
      schema: driveLink,
      countsFailures: true,
      async describe(context, team) {
        const { connection } = await workspace.status();
        const hint = connection ? context.t('workspace.shareFirst', { address: connection.serviceAccount }) : undefined;
        return {
          ...wording(context, team),
          title: context.t('workspace.linkDrive'),
          fields: {
            item: { hint },
            level: { type: 'select', options: codeOptions(context, 'workspace.level', levels) },
          },
          values: { level: 'writer' },
        };
      },
      submit,
    }),

    calling(
      confirmation(`${home}/links/:id/approve`, {
        access: access.request,
        async describe(context, { teamId, kind, asked }) {
          const team = teamCell(context, await teams.seenBy(context.actor).get(teamId, { includeDeleted: true })).text;
          const name = kind === 'group' ? asked : context.t('workspace.driveItem');
          const intro = context.t('workspace.approveIntro', { team, name });
          return {
            title: context.t('workspace.approve'),
            intro,
            submit: context.t('workspace.approve'),
            danger: false,
            cancel: home,
          };
        },
        async submit({ actor, t }, { id }) {
          const { resource } = await workspace.approveLink(actor.id, id);
          return redirect(home, t('workspace.linkedTo', { name: resource?.name ?? '' }));
        },
      }),
    ),

    confirmation(`${home}/links/:id/delete`, {
      access: access.link,
      describe: ({ t }, { teamId, resource }) => ({
        title: t(resource ? 'workspace.unlink' : 'workspace.dropRequest'),
        intro: resource ? t('workspace.unlinkIntro', { name: resource.name }) : t('workspace.dropRequestIntro'),
        submit: t(resource ? 'workspace.unlink' : 'workspace.dropRequest'),
        cancel: `/teams/${teamId}`,
      }),
      async submit({ actor, t, back }, { id, teamId }) {
        await workspace.unlink(actor.id, id);
        // The resource's own page may have gone with its last link.
        return redirect(back?.startsWith(home) ? home : `/teams/${teamId}`, t('action.workspace.unlinked'));
      },
    }),
  ];
}
