import { member, memberChanges, newMember } from '@guildhall/application/contracts/teams';
import {
  action,
  codeOptions,
  confirmation,
  form,
  type Look,
  type PageRoute,
  type Reader,
  redirect,
} from '../kernel/index.ts';
import type { Services, TeamsAccess } from './access.ts';

const roleField = (reader: Reader): Look => ({
  type: 'select',
  options: codeOptions(reader, 'team.role', member.shape.role.options),
});

export function memberForms({ teams }: Services, access: TeamsAccess): PageRoute[] {
  return [
    action('/teams/:id/join', access.see, async ({ actor, t }, { id, name }) => {
      await teams.join(actor.id, id);
      return t('team.joined', { name });
    }),

    form('/teams/:id/members/new', {
      access: access.manage,
      entity: 'team',
      schema: newMember,
      describe: (context, { id }) => ({
        title: context.t('team.addMember'),
        submit: context.t('form.add'),
        cancel: `/teams/${id}`,
        fields: { personId: { picker: 'person' }, role: roleField(context) },
        values: { role: 'member' },
      }),
      async submit({ actor, t }, { id }, input) {
        const { name } = await teams.addMember(actor.id, id, input);
        return redirect(`/teams/${id}`, t('team.memberAddedNotice', { name }));
      },
    }),

    form('/teams/:id/members/:personId/edit', {
      access: access.manage,
      entity: 'team',
      schema: memberChanges,
      async describe(context, { id }) {
        const values = await teams.seenBy(context.actor).getMember(id, context.params.personId);
        return {
          title: context.t('team.changeRoleOf', { name: values.name }),
          cancel: `/teams/${id}`,
          fields: { role: roleField(context) },
          values,
        };
      },
      async submit({ actor, params, back, t }, { id }, changes) {
        await teams.changeMember(actor.id, id, params.personId, changes);
        return redirect(back ?? `/teams/${id}`, t('form.saved'));
      },
    }),

    confirmation('/teams/:id/members/:personId/remove', {
      access: access.removeMember,
      async describe({ actor, params, t }, team) {
        const { id, name } = await teams.seenBy(actor).getMember(team.id, params.personId);
        const cancel = `/teams/${team.id}`;
        return id === actor.id
          ? {
              title: t('team.leave'),
              intro: t('team.leaveIntro', { team: team.name }),
              submit: t('team.leave'),
              cancel,
            }
          : {
              title: t('team.removeTitle', { name }),
              intro: t('team.removeIntro', { name, team: team.name }),
              submit: t('team.remove'),
              cancel,
            };
      },
      async submit({ actor, params, back, t }, { id, name }) {
        await teams.removeMember(actor.id, id, params.personId);
        // Whoever leaves a hidden team can no longer open its page.
        return params.personId === actor.id
          ? redirect('/teams', t('team.left', { name }))
          : redirect(back ?? `/teams/${id}`, t('team.memberRemovedNotice'));
      },
    }),
  ];
}
