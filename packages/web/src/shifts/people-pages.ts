import { candidateQuery } from '@guildhall/application/contracts/shifts';
import { byId } from '@guildhall/application/kernel';
import { placesFree } from '@guildhall/domain/shifts';
import { action, grid, type PageRoute, page, personCell, post } from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';
import { durationOf, eventLink, placesBadge, shiftLink, whenOf } from './cells.ts';
import { earlyEntryQuery, namedEarlyEntries } from './named-sign-ups.ts';

/** Lists of people that follow from shifts. */
export function peoplePages(services: Services, access: ShiftsAccess): PageRoute[] {
  const { people, shifts, volunteers } = services;
  return [
    page('/shifts/:id/candidates', access.manageShift, async (context, shift) => {
      const { t, actor } = context;
      const list = await grid(context, {
        schema: candidateQuery,
        async load(query) {
          const { total, rows } = await shifts.seenBy(actor).candidates(shift, query);
          const ids = rows.map(({ personId }) => personId);
          const [named, profiles] = [byId(await people.getByIds(ids)), await volunteers.profilesOf(ids)];
          return {
            total,
            rows: rows.map((row, index) => ({ ...row, person: named.get(row.personId), profile: profiles[index] })),
          };
        },
        columns: [
          { label: t('person.kind'), cell: ({ person }) => personCell(context, person) },
          {
            label: t('shift.hoursHere'),
            sort: 'minutes',
            cell: ({ minutes }) => ({ text: durationOf(context, minutes) }),
          },
          {
            label: t('volunteer.field.skills'),
            cell: ({ profile }) => [
              !!profile?.skills && { text: profile.skills.slice(0, 120), muted: true },
              ...(profile?.tags ?? []).map(
                (tag) => shift.tags?.includes(tag) && { text: `★ ${tag}`, badge: 'yellow' as const },
              ),
            ],
          },
        ],
        actions: ({ personId }) => [
          placesFree(shift) > 0 && post(t('form.add'), `/shifts/${shift.id}/assign/${personId}`),
        ],
        empty: t('shift.noCandidates'),
      });
      return {
        title: t('shift.candidates'),
        subtitle: `${whenOf(context, shift)}. ${t('shift.candidatesIntro')}`,
        parent: shiftLink(shift),
        badges: [placesBadge(context, shift)],
        main: [list],
      };
    }),

    action('/shifts/:id/assign/:personId', access.manageShift, async ({ actor, params, t }, { id }) => {
      await shifts.assign(actor.id, id, { personId: params.personId });
      return t('action.shift.signUp.confirmed');
    }),

    page('/shifts/events/:id/early-entry', access.organise, async (context, event) => {
      const { t, actor } = context;
      const list = await grid(context, {
        schema: earlyEntryQuery,
        load: (query) => namedEarlyEntries(services, actor, event.id, query),
        columns: [
          { label: t('person.kind'), sort: 'name', cell: (row) => personCell(context, row) },
          { label: t('event.entersOn'), sort: 'firstDay', cell: ({ firstDay }) => ({ text: context.date(firstDay) }) },
          {
            label: t('event.buildShifts'),
            labelled: true,
            cell: ({ shifts: count }) => ({ text: context.number(count) }),
          },
        ],
        empty: t('event.noEarlyEntry'),
      });
      return {
        title: t('event.earlyEntry'),
        subtitle: t('event.earlyEntryIntro', { day: context.date(event.startsOn) }),
        parent: eventLink(event),
        main: [list],
      };
    }),
  ];
}
