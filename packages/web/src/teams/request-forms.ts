import { decision, newJoinRequest } from '@guildhall/application/contracts/teams';
import { action, confirmation, form, type PageRoute, redirect } from '../kernel/index.ts';
import type { Services, TeamsAccess } from './access.ts';

export function requestForms({ teams }: Services, access: TeamsAccess): PageRoute[] {
  return [
    form('/teams/:id/ask', {
      access: access.see,
      entity: 'request',
      schema: newJoinRequest,
      describe: ({ t }, { id, name }) => ({
        title: t('request.newTitle', { name }),
        submit: t('request.send'),
        cancel: `/teams/${id}`,
        fields: { message: { type: 'textarea' } },
      }),
      async submit({ actor, t }, { id }, input) {
        await teams.requestToJoin(actor.id, id, input);
        return redirect(`/teams/${id}`, t('request.sent'));
      },
    }),

    action('/join-requests/:id/approve', access.decideRequest, async ({ actor, t }, { id }) => {
      await teams.approveRequest(actor.id, id);
      return t('request.approvedNotice');
    }),

    form('/join-requests/:id/reject', {
      access: access.decideRequest,
      entity: 'request',
      schema: decision,
      describe: ({ t }) => ({
        title: t('request.rejectTitle'),
        submit: t('request.reject'),
        danger: true,
        cancel: '/join-requests',
        fields: { reason: { type: 'textarea' } },
      }),
      async submit({ actor, back = '/join-requests', t }, { id }, input) {
        await teams.rejectRequest(actor.id, id, input);
        return redirect(back, t('request.rejectedNotice'));
      },
    }),

    confirmation('/join-requests/:id/withdraw', {
      access: access.withdrawRequest,
      describe: ({ t }) => ({
        title: t('request.withdrawTitle'),
        intro: t('request.withdrawIntro'),
        submit: t('request.withdraw'),
        cancel: '/',
      }),
      async submit({ actor, back = '/', t }, { id }) {
        await teams.withdrawRequest(actor.id, id);
        return redirect(back, t('request.withdrawnNotice'));
      },
    }),
  ];
}
