import { calendarPolicy } from '@guildhall/application/calendar';
import type { Occurrence } from '@guildhall/application/contracts/calendar';
import { type Action, link, listCard, type Maybe, type PageContext, type Panel, type View } from '../kernel/index.ts';
import type { Services } from './access.ts';
import { answerBadge, changeBadge, titleCell, whenOf } from './cells.ts';

const firstFew = { limit: 5, countUpTo: 1 } as const;

export function calendarPanels({ calendar }: Services): Panel[] {
  async function comingCard(
    context: PageContext,
    rows: readonly Occurrence[],
    href: string,
    add?: Maybe<Action>,
  ): Promise<View | undefined> {
    if (rows.length === 0 && !add) return undefined;
    const own = await calendar.seenBy(context.actor).ownAnswers(rows.map(({ id }) => id));
    return listCard({
      title: context.t('gathering.comingUp'),
      empty: context.t('gathering.empty'),
      actions: [add],
      more: rows.length > 0 && { text: context.t('gathering.agenda'), href },
      items: rows.map((row) => ({
        title: titleCell(row),
        details: [
          { text: whenOf(context, row), muted: true },
          changeBadge(context, row),
          answerBadge(
            context,
            own.find(({ occurrenceId }) => occurrenceId === row.id),
          ),
        ],
      })),
    });
  }

  return [
    {
      slot: 'homeAside',
      order: 8,
      load: async (context) =>
        comingCard(context, (await calendar.seenBy(context.actor).listOwn(firstFew)).rows, '/calendar/agenda'),
    },
    {
      slot: 'team',
      order: 25,
      async load(context, teamId) {
        const { t, actor } = context;
        const { rows } = await calendar.seenBy(actor).list({ ...firstFew, teamId });
        const add =
          calendarPolicy.manage(actor, teamId) &&
          link(t('form.add'), `/calendar/entries/new?teamId=${teamId}`, { icon: 'plus' });
        return comingCard(context, rows, `/calendar/agenda?teamId=${teamId}`, add);
      },
    },
  ];
}
