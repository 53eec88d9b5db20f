import { newReply, newReport, reportAssignment, stateChange } from '@guildhall/application/contracts/feedback';
import { feedbackPolicy } from '@guildhall/application/feedback';
import { canBeStaff, nextStates, recordablePath } from '@guildhall/domain/feedback';
import { allowTeam, codeOptions, form, type PageRoute, redirect, signedIn, teamOptions } from '../kernel/index.ts';
import type { FeedbackAccess, Services } from './access.ts';
import { readablePath } from './cells.ts';

export function feedbackForms({ feedback, teams }: Services, access: FeedbackAccess): PageRoute[] {
  return [
    form('/feedback/new', {
      access: signedIn,
      entity: 'feedback',
      schema: newReport,
      describe({ t, back }) {
        const path = back && recordablePath(back);
        return {
          title: t('feedback.new'),
          intro: path ? t('feedback.introFromPage', { path: readablePath(path) }) : t('feedback.intro'),
          submit: t('feedback.send'),
          cancel: '/feedback',
          fields: { title: {}, description: { type: 'textarea' }, path: false },
        };
      },
      async submit({ actor, back, t }, _, input) {
        const { id } = await feedback.report(actor.id, { ...input, path: back });
        return redirect(back ?? `/feedback/${id}`, t('feedback.reportedNotice'));
      },
    }),

    form('/feedback/:id/reply', {
      access: access.see,
      entity: 'feedback',
      schema: newReply,
      describe: ({ t }, { id, title }) => ({
        title,
        submit: t('feedback.send'),
        cancel: `/feedback/${id}`,
        fields: { text: { type: 'textarea' } },
      }),
      async submit({ actor, t }, { id }, input) {
        await feedback.reply(actor.id, id, input);
        return redirect(`/feedback/${id}`, t('feedback.repliedNotice'));
      },
    }),

    form('/feedback/:id/state', {
      access: access.handle,
      entity: 'feedback',
      schema: stateChange,
      describe: (context, { id, state }) => ({
        title: context.t('feedback.changeState'),
        cancel: `/feedback/${id}`,
        fields: {
          state: { type: 'select', options: codeOptions(context, 'feedback.state', nextStates[state]) },
          note: { type: 'textarea' },
        },
        values: { state: nextStates[state][0] },
      }),
      async submit({ actor, t }, { id }, input) {
        await feedback.changeState(actor.id, id, input);
        return redirect(`/feedback/${id}`, t('form.saved'));
      },
    }),

    form('/feedback/:id/assign', {
      access: access.handle,
      entity: 'feedback',
      schema: reportAssignment,
      async describe(context, { id, assigneeId, teamId }) {
        const options = teamOptions(
          context,
          (await teams.seenBy(context.actor).all(context.language)).filter(canBeStaff),
        );
        return {
          title: context.t('feedback.assign'),
          intro: context.t('feedback.assignIntro'),
          cancel: `/feedback/${id}`,
          fields: { assigneeId: { picker: 'person' }, teamId: { type: 'select', options } },
          values: { assigneeId, teamId },
        };
      },
      async submit({ actor, t }, { id }, input) {
        allowTeam(actor, input.teamId);
        const report = await feedback.assign(actor.id, id, input);
        return redirect(feedbackPolicy.see(actor, report) ? `/feedback/${id}` : '/feedback', t('form.saved'));
      },
    }),
  ];
}
