import { entryQuery, hoursQuery } from '@guildhall/application/contracts/shifts';
import { byId } from '@guildhall/application/kernel';
import { shiftsPolicy } from '@guildhall/application/shifts';
import type { Id } from '@guildhall/domain/kernel';
import { entryStates } from '@guildhall/domain/shifts';
import {
  choiceFilter,
  codeOptions,
  factsCard,
  grid,
  link,
  members,
  modal,
  type PageContext,
  type PageRoute,
  page,
  personCell,
  post,
  teamCell,
  type View,
} from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';
import { durationOf } from './cells.ts';
import { eventOptions, managedTeamOptions } from './hours-forms.ts';
import { listEntries, listHours } from './named-hours.ts';

const tones = { pending: 'yellow', approved: 'green', rejected: 'red' } as const;

const inHours = (minutes: number): string => (minutes / 60).toFixed(2);

export function hoursPages(services: Services, access: ShiftsAccess): PageRoute[] {
  const { shifts, teams } = services;

  /** Everyone's that the reader manages, or with `personId` their own. */
  function entriesGrid(context: PageContext, personId?: Id): Promise<View> {
    const { t, actor } = context;
    return grid(context, {
      title: personId && t('hoursEntry.plural'),
      schema: entryQuery,
      filters: {
        state: choiceFilter(context, 'hoursEntry', 'state', entryStates),
        personId: !personId && { label: t('person.kind'), any: t('grid.anyone'), picker: 'person' },
        teamId: false,
      },
      async load(query) {
        const { total, rows } = await listEntries(services, actor, { ...query, personId: personId ?? query.personId });
        const known = byId(await teams.seenBy(actor).getByIds(rows.map(({ teamId }) => teamId)));
        return { total, rows: rows.map((row) => ({ ...row, team: known.get(row.teamId) })) };
      },
      columns: [
        { label: t('hoursEntry.field.reason'), cell: ({ reason }) => ({ text: reason }) },
        {
          label: t('person.kind'),
          minor: !!personId,
          cell: ({ personId: id, name }) => personCell(context, name === null ? undefined : { id, name }),
        },
        {
          label: t('hoursEntry.field.workedOn'),
          sort: 'workedOn',
          cell: ({ workedOn }) => ({ text: context.date(workedOn) }),
        },
        {
          label: t('hoursEntry.field.hours'),
          decimal: ({ minutes }) => inHours(minutes),
          cell: ({ minutes }) => ({ text: durationOf(context, minutes) }),
        },
        { label: t('hoursEntry.field.teamId'), minor: true, cell: ({ team }) => team && teamCell(context, team) },
        {
          label: t('hoursEntry.field.state'),
          cell: ({ state }) => ({ text: t(`hoursEntry.state.${state}`), badge: tones[state] }),
        },
      ],
      actions: (entry) => [
        ...(entry.state === 'pending' && shiftsPolicy.vouchesFor(actor, entry)
          ? [
              post(t('hoursEntry.approve'), `/shifts/hours/${entry.id}/approve`, { tone: 'primary' }),
              post(t('hoursEntry.reject'), `/shifts/hours/${entry.id}/reject`),
            ]
          : []),
        shiftsPolicy.deleteHours(actor, entry) &&
          modal(t('hoursEntry.delete', { name: entry.reason }), `/shifts/hours/${entry.id}/delete`, {
            icon: 'trash',
            iconOnly: true,
          }),
      ],
      empty: t('hoursEntry.empty'),
    });
  }

  const parent = ({ t }: PageContext) => ({ text: t('shift.plural'), href: '/shifts' });
  const add = ({ t }: PageContext) =>
    modal(t('hoursEntry.add'), '/shifts/hours/new', { icon: 'plus', tone: 'primary' });

  return [
    page('/shifts/mine/hours', members, async (context) => {
      const { t, actor } = context;
      const [{ worked = 0, planned = 0, noShows = 0 } = {}] = (await shifts.seenBy(actor).hours({ personId: actor.id }))
        .rows;
      const totals = factsCard({
        facts: [
          [t('hoursEntry.worked'), { text: durationOf(context, worked) }],
          [t('hoursEntry.planned'), { text: durationOf(context, planned) }],
          [t('hoursEntry.noShows'), noShows > 0 && { text: context.number(noShows) }],
        ],
      });
      return {
        title: t('hoursEntry.mine'),
        parent: { text: t('shift.mine'), href: '/shifts/mine' },
        actions: [modal(t('hoursEntry.report'), '/shifts/mine/hours/new', { icon: 'plus', tone: 'primary' })],
        main: [totals, await entriesGrid(context, actor.id)],
      };
    }),

    page('/shifts/hours', access.organisers, async (context) => {
      const { t, actor, now, query: asked } = context;
      const thisYear = Number(now.slice(0, 4));
      const years = Array.from({ length: 12 }, (_, back) => String(thisYear + 1 - back)).map((value) => ({
        value,
        label: value,
      }));
      const time = (name: 'worked' | 'planned') => ({
        label: t(`hoursEntry.${name}`),
        sort: name,
        labelled: true,
        decimal: (row: Record<typeof name, number>) => inHours(row[name]),
        cell: (row: Record<typeof name, number>) => ({ text: durationOf(context, row[name]) }),
      });
      const byTeam = asked.by === 'team';
      const list = await grid(context, {
        schema: hoursQuery,
        defaults: { by: 'person', year: asked.eventId ? '' : String(thisYear) },
        filters: {
          by: { label: t('hoursEntry.by'), options: codeOptions(context, 'hoursEntry.by', ['person', 'team']) },
          year: { label: t('hoursEntry.year'), any: t('grid.all'), options: years },
          eventId: { label: t('event.kind'), any: t('grid.all'), options: await eventOptions(services) },
          teamId: {
            label: t('hoursEntry.field.teamId'),
            any: t('grid.all'),
            options: await managedTeamOptions(services, context),
          },
          personId: false,
        },
        load: (query) => listHours(services, actor, query),
        columns: [
          {
            label: t(byTeam ? 'hoursEntry.field.teamId' : 'person.kind'),
            cell: ({ id, name }) =>
              byTeam
                ? teamCell(context, { id, name: name ?? '' })
                : personCell(context, name === null ? undefined : { id, name }),
          },
          time('worked'),
          time('planned'),
          {
            label: t('hoursEntry.noShows'),
            minor: true,
            decimal: ({ noShows }) => String(noShows),
            cell: ({ noShows }) => ({ text: context.number(noShows) }),
          },
        ],
        empty: t('hoursEntry.noHours'),
      });
      return {
        title: t('hoursEntry.hours'),
        parent: parent(context),
        actions: [link(t('hoursEntry.plural'), '/shifts/hours/entries', { icon: 'list' }), add(context)],
        main: [list],
      };
    }),

    page('/shifts/hours/entries', access.organisers, async (context) => ({
      title: context.t('hoursEntry.plural'),
      parent: { text: context.t('hoursEntry.hours'), href: '/shifts/hours' },
      actions: [add(context)],
      main: [await entriesGrid(context)],
    })),
  ];
}
