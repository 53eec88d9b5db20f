import { skippedQuery } from '@guildhall/application/contracts/batches';
import type { Id } from '@guildhall/domain/kernel';
import {
  action,
  bulkBodyBytes,
  factsCard,
  grid,
  link,
  members,
  type PageContext,
  type PageRoute,
  page,
  redirect,
  speaker,
  textOf,
  type View,
  view,
} from '../kernel/index.ts';
import { type Offers, ownBatch, type Services, startAs } from './access.ts';

const progressCard = view<{ readonly path: string; readonly settled: number; readonly total: number }>(
  'batches/progress',
);

function skippedGrid(context: PageContext, { batches, people }: Services, id: Id): Promise<View> {
  const { t, actor, subjects } = context;
  return grid(context, {
    title: t('batch.skipped'),
    schema: skippedQuery,
    async load(query) {
      const { total, rows } = await batches.skipped(id, query);
      const ids = rows.map(({ recordId }) => recordId);
      // Ids are unique across domains, so whichever has a record names it.
      const names = (
        await Promise.all(Object.values(subjects).map((subject) => subject.names(actor, ids, context)))
      ).flat();
      const say = await speaker(context, people, []);
      return {
        total,
        rows: rows.map(({ recordId, cause }) => ({
          record: names.find((each) => each.id === recordId),
          cause: cause && say(cause),
        })),
      };
    },
    columns: [
      { label: t('audit.subject'), cell: ({ record }) => record ?? { text: t('audit.unavailable'), muted: true } },
      { label: t('batch.cause'), cell: ({ cause }) => cause !== null && { text: cause } },
    ],
    empty: '',
  });
}

export function batchPages(services: Services, offers: Offers): PageRoute[] {
  const start = action('/batches', members, async ({ actor, body, back }) => {
    const [list, action, value] = [textOf(body, 'list'), textOf(body, 'action'), textOf(body, 'value')];
    const { id } = await startAs(services, offers, actor, { list, action, value, ids: textOf(body, 'ids').split(' ') });
    return redirect(`/batches/${id}?${new URLSearchParams({ back: back ?? '/' })}`);
  });

  return [
    { ...start, bodyBytes: bulkBodyBytes },

    page('/batches/:id', ownBatch(services), async (context, { id, list, action, waiting, done, skipped }) => {
      const { t, back = '/', path } = context;
      const label =
        context.bulkActions.find((each) => each.list === list && each.name === action)?.label ?? 'batch.title';
      const heading = { title: t(label), actions: [link(t('batch.back'), back, { icon: 'list', tone: 'primary' })] };
      if (waiting > 0)
        return {
          ...heading,
          main: [
            progressCard({
              path: `${path}?${new URLSearchParams({ back })}`,
              settled: done + skipped,
              total: waiting + done + skipped,
            }),
          ],
        };
      const tally = factsCard({
        text: t('batch.finished'),
        facts: [
          [t('batch.done'), { text: context.number(done) }],
          [t('batch.skipped'), { text: context.number(skipped) }],
        ],
      });
      return { ...heading, main: skipped > 0 ? [tally, await skippedGrid(context, services, id)] : [tally] };
    }),
  ];
}
