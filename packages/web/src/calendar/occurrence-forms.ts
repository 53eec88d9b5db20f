import { type Answer, newAnswer, newTiming, presence } from '@guildhall/application/contracts/calendar';
import { localDateTimeOf } from '@guildhall/application/kernel';
import {
  action,
  confirmation,
  type Fields,
  form,
  type PageContext,
  type PageRoute,
  redirect,
} from '../kernel/index.ts';
import type { CalendarAccess, Services } from './access.ts';
import { whenOf } from './cells.ts';

export const timingFields: Fields<typeof newTiming> = {
  startsOn: { type: 'date', half: true },
  startTime: { type: 'time', half: true },
  endsOn: { type: 'date', half: true },
  endTime: { type: 'time', half: true },
};

const noticeOf = ({ t }: PageContext, { state, guests }: Answer): string => t(`gathering.youSaid.${state}`, { guests });

export function answerForms({ calendar }: Services, access: CalendarAccess): PageRoute[] {
  return [
    ...newAnswer.shape.reply.options.map((reply) =>
      action(`/calendar/:id/answer/${reply}`, access.see, async (context, { id }) =>
        noticeOf(context, await calendar.answer(context.actor.id, id, { reply })),
      ),
    ),

    form('/calendar/:id/guests', {
      access: access.see,
      entity: 'gathering',
      schema: newAnswer.pick({ guests: true }),
      async describe({ t, actor }, { id, entry }) {
        const [own] = await calendar.seenBy(actor).ownAnswers([id]);
        return {
          title: t('gathering.field.guests'),
          intro: t('gathering.guestsIntro', { max: entry.guestsEach }),
          submit: t('gathering.comeWith'),
          cancel: `/calendar/${id}`,
          fields: { guests: { type: 'integer' } },
          values: { guests: own?.guests || 1 },
        };
      },
      submit: async (context, { id }, { guests }) =>
        redirect(
          `/calendar/${id}`,
          noticeOf(context, await calendar.answer(context.actor.id, id, { reply: 'yes', guests })),
        ),
    }),

    ...(['attended', 'missed'] as const).map((what) =>
      action(`/calendar/:id/attendance/:personId/${what}`, access.manage, async ({ actor, params, t }, { id }) => {
        await calendar.recordAttendance(actor.id, id, { personId: params.personId, attended: what === 'attended' });
        return t('form.saved');
      }),
    ),

    form('/calendar/:id/attendance', {
      access: access.manage,
      entity: 'gathering',
      schema: presence.pick({ personId: true }),
      describe: ({ t }, { id }) => ({
        title: t('gathering.walkIn'),
        cancel: `/calendar/${id}`,
        fields: { personId: { picker: 'person' } },
      }),
      async submit({ actor, t }, { id }, { personId }) {
        await calendar.recordAttendance(actor.id, id, { personId, attended: true });
        return redirect(`/calendar/${id}`, t('form.saved'));
      },
    }),
  ];
}

export function occurrenceForms({ calendar }: Services, access: CalendarAccess): PageRoute[] {
  return [
    form('/calendar/:id/move', {
      access: access.manage,
      entity: 'gathering',
      schema: newTiming,
      describe({ t }, { id, entry, allDay, startsOn, endsOn, startsAt, endsAt, version }) {
        const [startTime, endTime] = allDay
          ? []
          : [startsAt, endsAt].map((at) => localDateTimeOf(at, entry.timeZone).slice(11));
        return {
          title: t('gathering.move'),
          intro: t('gathering.moveIntro'),
          cancel: `/calendar/${id}`,
          fields: timingFields,
          values: { startsOn, startTime, endsOn: endsOn === startsOn ? null : endsOn, endTime, version },
        };
      },
      async submit({ actor, t }, { id }, timing) {
        await calendar.move(actor.id, id, timing);
        return redirect(`/calendar/${id}`, t('form.saved'));
      },
    }),

    confirmation('/calendar/:id/cancel', {
      access: access.manage,
      describe: (context, occurrence) => ({
        title: context.t('gathering.cancelTitle', { title: occurrence.entry.title }),
        intro: context.t('gathering.cancelIntro', { when: whenOf(context, occurrence) }),
        submit: context.t('gathering.cancel'),
        cancel: `/calendar/${occurrence.id}`,
      }),
      async submit({ actor, t }, { id }) {
        await calendar.cancel(actor.id, id);
        return redirect(`/calendar/${id}`, t('gathering.cancelledNotice'));
      },
    }),

    action('/calendar/:id/reinstate', access.manage, ({ actor, t }, { id }) =>
      calendar.reinstate(actor.id, id).then(() => t('gathering.reinstatedNotice')),
    ),

    confirmation('/calendar/:id/invite', {
      access: access.manage,
      describe: ({ t }, { id, entry }) => ({
        title: t('gathering.invite'),
        intro: t(entry.teamId ? 'gathering.inviteTeam' : 'gathering.inviteAll'),
        submit: t('gathering.invite'),
        danger: false,
        cancel: `/calendar/${id}`,
      }),
      submit: async ({ actor, t }, { id }) =>
        redirect(`/calendar/${id}`, t('gathering.invitedNotice', { count: await calendar.invite(actor.id, id) })),
    }),
  ];
}
