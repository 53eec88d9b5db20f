import { explanation, newSeries, newShift, shiftChanges, weekdays } from '@guildhall/application/contracts/shifts';
import { localDateTimeOf } from '@guildhall/application/kernel';
import type { Instant } from '@guildhall/domain/kernel';
import { codeOptions, type Fields, form, type Look, type PageRoute, type Reader, redirect } from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';
import { rotaLink, shiftLink, zoneNote } from './cells.ts';
import { qualificationsField } from './qualifications.ts';

const around = <Times extends Record<string, Look>>(qualificationIds: Look, times: Times) =>
  ({
    title: {},
    ...times,
    minimum: { type: 'integer', half: true },
    maximum: { type: 'integer', half: true },
    notes: { type: 'textarea' },
    qualificationIds,
  }) as const;

const shiftFields = (timeZone: string, qualifications: Look): Fields<typeof newShift> =>
  around(qualifications, {
    startsAt: { type: 'datetime', timeZone, half: true },
    endsAt: { type: 'datetime', timeZone, half: true },
  });

const seriesFields = (reader: Reader, qualifications: Look): Fields<typeof newSeries> =>
  around(qualifications, {
    firstDay: { type: 'date', half: true },
    lastDay: { type: 'date', half: true },
    weekdays: { type: 'checkboxes', options: codeOptions(reader, 'weekday', weekdays) },
    startTime: { type: 'time', half: true },
    endTime: { type: 'time', half: true },
    perDay: { type: 'integer' },
  });

/** The form cannot say which of two repeated hours it means, so a time that reads the same is left as it is. */
function ifChanged(sent: Instant | undefined, stored: Instant, timeZone: string): Instant {
  return sent && localDateTimeOf(sent, timeZone) !== localDateTimeOf(stored, timeZone) ? sent : stored;
}

export function shiftForms(services: Services, access: ShiftsAccess): PageRoute[] {
  const { shifts } = services;
  return [
    form('/shifts/rotas/:id/shifts/new', {
      access: access.manageRota,
      entity: 'shift',
      schema: newShift,
      async describe(context, rota) {
        const { timeZone } = await shifts.getEvent(rota.eventId);
        return {
          title: context.t('shift.new'),
          intro: zoneNote(context, timeZone),
          cancel: rotaLink(rota).href,
          fields: shiftFields(timeZone, await qualificationsField(services, context)),
          values: { title: rota.name, minimum: 1 },
        };
      },
      async submit({ actor, t }, rota, input) {
        await shifts.create(actor.id, rota.id, input);
        return redirect(rotaLink(rota).href, t('shift.createdNotice', { count: 1 }));
      },
    }),

    form('/shifts/rotas/:id/series/new', {
      access: access.manageRota,
      entity: 'shift',
      schema: newSeries,
      async describe(context, rota) {
        const { timeZone, startsOn, endsOn } = await shifts.getEvent(rota.eventId);
        return {
          title: context.t('shift.newSeries'),
          intro: zoneNote(context, timeZone),
          cancel: rotaLink(rota).href,
          fields: seriesFields(context, await qualificationsField(services, context)),
          values: { title: rota.name, firstDay: startsOn, lastDay: endsOn, weekdays, perDay: 1, minimum: 1 },
        };
      },
      async submit({ actor, t }, rota, input) {
        const { length: count } = await shifts.createSeries(actor.id, rota.id, input);
        return redirect(rotaLink(rota).href, t('shift.createdNotice', { count }));
      },
    }),

    form('/shifts/:id/edit', {
      access: access.manageShift,
      entity: 'shift',
      schema: shiftChanges,
      describe: async (context, shift) => ({
        title: context.t('shift.edit'),
        intro: zoneNote(context, shift.timeZone),
        cancel: shiftLink(shift).href,
        fields: shiftFields(shift.timeZone, await qualificationsField(services, context)),
        values: shift,
      }),
      async submit({ actor, t }, shift, changes) {
        const startsAt = ifChanged(changes.startsAt, shift.startsAt, shift.timeZone);
        const endsAt = ifChanged(changes.endsAt, shift.endsAt, shift.timeZone);
        await shifts.update(actor.id, shift.id, { ...changes, startsAt, endsAt });
        return redirect(shiftLink(shift).href, t('form.saved'));
      },
    }),

    form('/shifts/:id/cancel', {
      access: access.manageShift,
      entity: 'shiftSignUp',
      schema: explanation,
      describe: ({ t }, shift) => ({
        title: t('shift.cancelTitle', { title: shift.title }),
        intro: t('shift.cancelIntro'),
        submit: t('shift.cancel'),
        danger: true,
        cancel: shiftLink(shift).href,
        fields: { reason: { type: 'textarea' } },
      }),
      submit: async ({ actor, t }, { id }, input) =>
        redirect(shiftLink(await shifts.cancel(actor.id, id, input)).href, t('action.shift.cancelled')),
    }),
  ];
}
