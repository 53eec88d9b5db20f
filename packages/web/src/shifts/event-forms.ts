import { availability, eventChanges, eventCopy, newEvent } from '@guildhall/application/contracts/shifts';
import { addToDate, daysFrom, isTimeZone, localDateOf } from '@guildhall/application/kernel';
import { shiftsPolicy } from '@guildhall/application/shifts';
import { firstDayOf, lastDayOf } from '@guildhall/domain/shifts';
import {
  confirmation,
  deletion,
  type Fields,
  form,
  type PageContext,
  type PageRoute,
  redirect,
  textOf,
  timeZoneOptions,
} from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';
import { eventLink } from './cells.ts';

const fields = (timeZone: string): Fields<typeof newEvent> => ({
  name: {},
  description: { type: 'textarea' },
  startsOn: { type: 'date', half: true },
  endsOn: { type: 'date', half: true },
  timeZone: { type: 'select', options: timeZoneOptions(timeZone) },
  buildStartsOn: { type: 'date', half: true },
  strikeEndsOn: { type: 'date', half: true },
  opensAt: { type: 'datetime', timeZone, half: true },
  opensHoursBefore: { type: 'integer', half: true },
  withdrawHoursBefore: { type: 'integer', half: true },
  noShowLimit: { type: 'integer', half: true },
});

/** The opening time is typed in the zone that the same form chooses. */
const zoneIn = ({ body }: PageContext, otherwise: string): string =>
  isTimeZone(textOf(body, 'timeZone')) ? textOf(body, 'timeZone') : otherwise;

/** A form offers no more days than this. */
const mostDays = 120;

export function eventForms({ shifts }: Services, access: ShiftsAccess): PageRoute[] {
  return [
    form('/shifts/events/new', {
      access: access.createEvent,
      entity: 'event',
      schema: newEvent,
      describe: (context) => ({
        title: context.t('event.new'),
        cancel: '/shifts',
        // The finer rules can wait for Edit.
        fields: { ...fields(zoneIn(context, context.timeZone)), opensHoursBefore: false, noShowLimit: false },
        values: { timeZone: context.timeZone, withdrawHoursBefore: 3 },
      }),
      submit: async ({ actor, t }, _, input) =>
        redirect(eventLink(await shifts.createEvent(actor.id, input)).href, t('event.createdNotice')),
    }),

    form('/shifts/events/:id/edit', {
      access: access.manageEvent,
      entity: 'event',
      schema: eventChanges,
      describe: (context, event) => ({
        title: context.t('event.edit'),
        cancel: eventLink(event).href,
        fields: fields(zoneIn(context, event.timeZone)),
        values: event,
      }),
      submit: async ({ actor, t }, { id }, changes) =>
        redirect(eventLink(await shifts.updateEvent(actor.id, id, changes)).href, t('form.saved')),
    }),

    confirmation('/shifts/events/:id/open', {
      access: access.manageEvent,
      describe: ({ t }, event) => ({
        title: t('event.openTitle', { name: event.name }),
        intro: t('event.openIntro'),
        submit: t('event.open'),
        danger: false,
        cancel: eventLink(event).href,
      }),
      async submit({ actor, back, t }, event) {
        await shifts.updateEvent(actor.id, event.id, { opensAt: null, version: event.version });
        return redirect(back ?? eventLink(event).href, t('event.openedNotice'));
      },
    }),

    form('/shifts/events/:id/copy', {
      access: access.manageEvent,
      entity: 'event',
      schema: eventCopy,
      describe: ({ t }, event) => ({
        title: t('event.copy'),
        intro: t('event.copyIntro'),
        submit: t('form.create'),
        cancel: eventLink(event).href,
        fields: { name: {}, startsOn: { type: 'date' } },
        // Fifty-two weeks keep each shift on its day of the week.
        values: { name: event.name, startsOn: addToDate(event.startsOn, { days: 364 }) },
      }),
      submit: async ({ actor, t }, { id }, input) =>
        redirect(
          eventLink(await shifts.copyEvent(actor.id, id, input, shiftsPolicy.seen(actor).except)).href,
          t('event.copiedNotice'),
        ),
    }),

    form('/shifts/events/:id/availability', {
      access: access.seeEvent,
      entity: 'event',
      schema: availability,
      async describe({ t, actor, now, weekday }, event) {
        const values = await shifts.seenBy(actor).availability(event.id);
        const first = [firstDayOf(event), localDateOf(now, event.timeZone)].sort()[1] as string;
        const last = [lastDayOf(event), addToDate(first, { days: mostDays })].sort()[0] as string;
        const withShifts = (await shifts.seenBy(actor).daysOf(event.id))
          .filter((day) => day >= first)
          .slice(0, mostDays);
        const days = [...new Set([...daysFrom(first, last), ...withShifts, ...values.days])].sort();
        return {
          title: t('shift.availability'),
          intro: t('shift.availabilityIntro'),
          cancel: eventLink(event).href,
          fields: { days: { type: 'checkboxes', options: days.map((value) => ({ value, label: weekday(value) })) } },
          values,
        };
      },
      async submit({ actor, back, t }, event, input) {
        await shifts.setAvailability(actor.id, event.id, input);
        return redirect(back ?? eventLink(event).href, t('form.saved'));
      },
    }),

    deletion('/shifts/events/:id', {
      access: access.manageEvent,
      intro: 'event.deleteIntro',
      name: ({ name }) => name,
      remove: shifts.deleteEvent,
      next: '/shifts',
    }),
  ];
}
