import { listCard, type Panel, post, speaker } from '../kernel/index.ts';
import type { Services } from './access.ts';

/** Whatever waits for the reader and has no card of its own, the oldest first. */
export const callsToActPanel = ({ notifications, people }: Services): Panel => ({
  slot: 'home',
  order: 13,
  async load(context, personId) {
    const { t, offerings } = context;
    const { total, rows } = await notifications.callsToAct(personId, offerings.coveredTopics);
    if (total === 0) return undefined;
    const say = await speaker(
      context,
      people,
      rows.map(({ message }) => message),
    );
    return listCard({
      title: t('notification.waiting'),
      items: rows.map(({ id, message, createdAt }) => ({
        title: { text: say(message), href: `/notifications/${id}` },
        details: [{ text: context.day(createdAt), muted: true }],
        actions: [
          post(t('notification.dismiss', { text: say(message) }), `/notifications/${id}/dismiss`, {
            icon: 'x',
            iconOnly: true,
          }),
        ],
      })),
      more: total > rows.length && { text: t('grid.seeAll', { total }), href: '/notifications' },
      empty: '',
    });
  },
});
