import { boardDecision, newApplication, newVote } from '@guildhall/application/contracts/governance';
import { localDateOf } from '@guildhall/application/kernel';
import { codeOptions, confirmation, form, members, type PageRoute, redirect } from '../kernel/index.ts';
import type { GovernanceAccess, Services } from './access.ts';

export function governanceForms({ governance }: Services, access: GovernanceAccess): PageRoute[] {
  return [
    form('/applications/new', {
      access: members,
      entity: 'application',
      schema: newApplication,
      describe: (context) => ({
        title: context.t('application.new'),
        submit: context.t('application.send'),
        cancel: '/membership',
        fields: {
          tier: {
            type: 'select',
            options: codeOptions(context, 'application.tier', newApplication.shape.tier.options),
          },
          motivation: { type: 'textarea' },
        },
      }),
      submit: async ({ actor, t }, _, input) =>
        redirect(`/applications/${(await governance.apply(actor.id, input)).id}`, t('application.sentNotice')),
    }),

    form('/applications/:id/vote', {
      access: access.vote,
      entity: 'application',
      schema: newVote,
      describe: async (context, { id }) => ({
        title: context.t('application.vote'),
        cancel: `/applications/${id}`,
        fields: {
          choice: { type: 'select', options: codeOptions(context, 'application.choice', newVote.shape.choice.options) },
        },
        values: (await governance.votes(id)).find(({ voterId }) => voterId === context.actor.id),
      }),
      async submit({ actor, t }, { id }, input) {
        await governance.vote(actor.id, id, input);
        return redirect(`/applications/${id}`, t('application.votedNotice'));
      },
    }),

    form('/applications/:id/decide', {
      access: access.judge,
      entity: 'application',
      schema: boardDecision,
      describe: (context, { id }) => ({
        title: context.t('application.decide'),
        intro: context.t('application.decideIntro'),
        cancel: `/applications/${id}`,
        fields: {
          outcome: {
            type: 'select',
            options: codeOptions(context, 'application.state', boardDecision.shape.outcome.options),
          },
          meetingOn: { type: 'date', half: true },
          lastDayOn: { type: 'date', half: true },
          note: { type: 'textarea' },
        },
        values: { meetingOn: localDateOf(context.now, context.timeZone) },
      }),
      async submit({ actor, t }, application, input) {
        const { id } = application;
        await access.allowOutcome(actor, application, input.outcome);
        await governance.decide(actor.id, id, input);
        return redirect(`/applications/${id}`, t('application.decidedNotice'));
      },
    }),

    confirmation('/applications/:id/withdraw', {
      access: access.withdraw,
      describe: ({ t }, { id }) => ({
        title: t('application.withdrawTitle'),
        intro: t('application.withdrawIntro'),
        submit: t('application.withdraw'),
        cancel: `/applications/${id}`,
      }),
      async submit({ actor, t }, { id }) {
        await governance.withdraw(actor.id, id);
        return redirect('/membership', t('action.application.withdrawn'));
      },
    }),
  ];
}
