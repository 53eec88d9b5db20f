import type { ShiftEvent } from '@guildhall/application/contracts/shifts';
import { shiftsPolicy } from '@guildhall/application/shifts';
import { type Action, link, listCard, type Maybe, modal, type PageContext, type Panel } from '../kernel/index.ts';
import type { Services } from './access.ts';
import { datesOf, eventLink } from './cells.ts';

const eventsShown = 3;

export const openingAction = ({ t, actor, now }: PageContext, event: ShiftEvent): Maybe<Action> =>
  shiftsPolicy.manageEvents(actor) &&
  !!event.opensAt &&
  event.opensAt > now &&
  modal(t('event.open'), `${eventLink(event).href}/open`, { tone: 'primary' });

/** The coming events on an organiser's home page, each with what there is to do about it. */
export function organisingPanel({ shifts }: Services): Panel {
  return {
    slot: 'home',
    order: 22,
    async load(context) {
      const { t, actor } = context;
      const events = shiftsPolicy.manageAny(actor) ? await shifts.currentEvents() : [];
      if (events.length === 0) return undefined;
      const items = events.slice(0, eventsShown).map((event) => {
        const title = eventLink(event);
        return {
          title,
          details: [{ text: datesOf(context, event), muted: true }],
          actions: [
            openingAction(context, event),
            modal(t('rota.new'), `${title.href}/rotas/new`),
            link(t('event.findGaps'), `${title.href}/coverage`),
            link(t('event.checkIn'), `${title.href}/roster`),
          ],
        };
      });
      const more = events.length > eventsShown && { text: t('grid.seeAll', { total: events.length }), href: '/shifts' };
      return listCard({ title: t('event.toOrganise'), items, more, empty: '' });
    },
  };
}
