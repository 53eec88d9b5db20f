import { calendarPolicy } from '@guildhall/application/calendar';
import { calendarEntry, entryChanges, newEntry } from '@guildhall/application/contracts/calendar';
import { weekdays } from '@guildhall/domain/kernel';
import {
  codeOptions,
  deletion,
  type Fields,
  form,
  type PageContext,
  type PageRoute,
  redirect,
  teamOptions,
  timeZoneOptions,
} from '../kernel/index.ts';
import type { CalendarAccess, Services } from './access.ts';
import { pageOf } from './entry-page.ts';
import { timingFields } from './occurrence-forms.ts';

const entryFields = (context: PageContext, timeZone: string): Fields<typeof entryChanges> => ({
  title: {},
  ...timingFields,
  location: {},
  description: { type: 'textarea' },
  repeat: {
    type: 'select',
    options: codeOptions(context, 'gathering.repeat', calendarEntry.shape.repeat.options),
    half: true,
  },
  interval: { type: 'integer', half: true },
  alsoEvery: { type: 'checkboxes', options: codeOptions(context, 'weekday', weekdays) },
  lastOn: { type: 'date', half: true },
  timeZone: { type: 'select', options: timeZoneOptions(timeZone), half: true },
  capacity: { type: 'integer', half: true },
  guestsEach: { type: 'integer', half: true },
});

export function entryForms({ calendar, teams }: Services, access: CalendarAccess): PageRoute[] {
  return [
    form('/calendar/entries/new', {
      access: access.create,
      entity: 'gathering',
      schema: newEntry,
      async describe(context) {
        const { t, actor, language, timeZone, query } = context;
        const managed = (await teams.seenBy(actor).all(language)).filter(({ id }) => calendarPolicy.manage(actor, id));
        const teamId = query.teamId ?? (calendarPolicy.manage(actor, null) ? null : managed[0]?.id);
        return {
          title: t('gathering.new'),
          cancel: '/calendar',
          fields: {
            teamId: { type: 'select', options: teamOptions(context, managed) },
            ...entryFields(context, timeZone),
          },
          values: { teamId, timeZone, repeat: 'never', interval: 1, guestsEach: 0 },
        };
      },
      async submit({ actor, t }, _, input) {
        access.allowCreating(actor, input.teamId);
        const entry = await calendar.create(actor.id, input);
        return redirect(await pageOf(calendar.seenBy(actor), entry), t('gathering.createdNotice'));
      },
    }),

    form('/calendar/entries/:id/edit', {
      access: access.manageEntry,
      entity: 'gathering',
      schema: entryChanges,
      describe: (context, entry) => ({
        title: context.t('gathering.edit'),
        intro: entry.repeat === 'never' ? undefined : context.t('gathering.editSeriesIntro'),
        cancel: `/calendar/entries/${entry.id}`,
        fields: entryFields(context, entry.timeZone),
        values: entry,
      }),
      async submit({ actor, t }, { id }, changes) {
        const entry = await calendar.update(actor.id, id, changes);
        return redirect(await pageOf(calendar.seenBy(actor), entry), t('form.saved'));
      },
    }),

    deletion('/calendar/entries/:id', {
      access: access.manageEntry,
      intro: 'gathering.deleteIntro',
      name: ({ title }) => title,
      remove: calendar.delete,
      next: '/calendar',
    }),
  ];
}
