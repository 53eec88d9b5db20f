import { feedbackPolicy } from '@guildhall/application/feedback';
import { listCard, type Panel } from '../kernel/index.ts';
import type { Services } from './access.ts';
import { stateCell } from './cells.ts';

/** On a person's own profile: the reports that they sent, and those that are theirs to handle. */
export function myReportsPanel({ feedback }: Services): Panel {
  return {
    slot: 'personAside',
    order: 60,
    async load(context, personId) {
      const { t, actor } = context;
      // Their menu leads to every report.
      if (personId !== actor.id || feedbackPolicy.triage(actor)) return undefined;
      const { total, rows } = await feedback.seenBy(actor).list({ limit: 5 });
      if (total === 0) return undefined;
      return listCard({
        title: t('feedback.plural'),
        empty: '',
        more: total > rows.length && { text: t('grid.seeAll', { total }), href: '/feedback' },
        items: rows.map((report) => ({
          title: { text: report.title, href: `/feedback/${report.id}` },
          details: [stateCell(context, report)],
        })),
      });
    },
  };
}
