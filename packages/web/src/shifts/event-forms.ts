import { eventChanges, newEvent } from '@guildhall/application/contracts/shifts';
import { deletion, type Fields, form, type PageRoute, redirect, timeZoneOptions } from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';
import { eventLink } from './cells.ts';

const fields = (timeZone: string): Fields<typeof newEvent> => ({
  name: {},
  description: { type: 'textarea' },
  startsOn: { type: 'date', half: true },
  endsOn: { type: 'date', half: true },
  timeZone: { type: 'select', options: timeZoneOptions(timeZone) },
});

export function eventForms({ shifts }: Services, access: ShiftsAccess): PageRoute[] {
  return [
    form('/shifts/events/new', {
      access: access.createEvent,
      entity: 'event',
      schema: newEvent,
      describe: ({ t, timeZone }) => ({
        title: t('event.new'),
        cancel: '/shifts',
        fields: fields(timeZone),
        values: { timeZone },
      }),
      submit: async ({ actor, t }, _, input) =>
        redirect(eventLink(await shifts.createEvent(actor.id, input)).href, t('event.createdNotice')),
    }),

    form('/shifts/events/:id/edit', {
      access: access.manageEvent,
      entity: 'event',
      schema: eventChanges,
      describe: ({ t }, event) => ({
        title: t('event.edit'),
        cancel: eventLink(event).href,
        fields: fields(event.timeZone),
        values: event,
      }),
      submit: async ({ actor, t }, { id }, changes) =>
        redirect(eventLink(await shifts.updateEvent(actor.id, id, changes)).href, t('form.saved')),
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
