import type { Run } from '@guildhall/application/contracts/tickets';
import { ticketsPolicy } from '@guildhall/application/tickets';
import { action, factsCard, listCard, type PageRoute, page, post } from '../kernel/index.ts';
import type { Services, TicketsAccess } from './access.ts';
import { framed, pathOf } from './frame.ts';

const tones = { running: 'yellow', succeeded: 'green', failed: 'red' } as const;

export function statusPages({ tickets }: Services, { event: access }: TicketsAccess): PageRoute[] {
  return [
    page('/ticket-events/:id/status', access.read, async (context, event) => {
      const { t, dateTime, actor } = context;
      const { connection, runs } = await tickets.status(event.id);
      const success = runs.find(({ state }) => state === 'succeeded');
      const itemOf = ({ startedAt, state, cause, read, added, changed, fault }: Run) => ({
        title: { text: dateTime(startedAt) },
        details: [
          { text: t(`ticketRun.state.${state}`), badge: tones[state] },
          { text: t(`ticketEvent.cause.${cause}`), muted: true },
          (!fault || read > 0) && { text: t('ticketRun.counts', { read, added, changed }) },
          fault && { text: t(`ticketFault.${fault}`) },
        ],
      });
      const facts = factsCard({
        facts: [
          [
            t('ticketEvent.field.vendor'),
            { text: t(connection ? `ticketEvent.vendor.${connection.vendor}` : 'ticketVendor.none') },
          ],
          [t('ticketRun.lastSuccess'), success && { text: dateTime(success.startedAt) }],
          [
            t('ticketRun.polling'),
            connection && { text: t(connection.isPolled ? 'ticketRun.polled' : 'ticketRun.notPolled') },
          ],
        ],
      });
      const actions = [
        ticketsPolicy.manage(actor) &&
          post(t('ticketRun.sync'), `${pathOf(event.id)}/sync`, { icon: 'refresh', tone: 'primary' }),
        ticketsPolicy.administer(actor) && post(t('ticketRun.resync'), `${pathOf(event.id)}/resync`),
      ];
      const latest = listCard({ title: t('ticketRun.plural'), items: runs.map(itemOf), empty: t('ticketRun.empty') });
      return framed(context, event, 'status', [facts, latest], connection ? actions : []);
    }),

    action('/ticket-events/:id/sync', access.manage, async ({ actor, t }, { id }) => {
      await tickets.requestSync(actor.id, id, 'request');
      return t('ticketRun.queued');
    }),
    action('/ticket-events/:id/resync', access.administer, async ({ actor, t }, { id }) => {
      await tickets.requestSync(actor.id, id, 'resync');
      return t('ticketRun.queued');
    }),
  ];
}
