import { restoring, revisionQuery } from '@guildhall/application/contracts/plots';
import { byId } from '@guildhall/application/kernel';
import { plotsPolicy } from '@guildhall/application/plots';
import { form, grid, link, type PageRoute, page, personCell, redirect } from '../kernel/index.ts';
import type { PlotsAccess, Services } from './access.ts';
import { areaCell, nameOf, shapePath } from './cells.ts';
import { picture } from './picture.ts';

export function historyPages({ plots, people }: Services, access: PlotsAccess): PageRoute[] {
  return [
    page('/map-shapes/:id/history', access.shape.readHistory, async (context, { map, shape }) => {
      const { t, actor } = context;
      const restores = plotsPolicy.plan(actor, map);
      const list = await grid(context, {
        schema: revisionQuery,
        async load(query) {
          const { total, rows } = await plots.seenBy(actor).listRevisions(shape.id, query);
          const authors = byId(await people.getByIds(rows.flatMap(({ actorId }) => actorId ?? [])));
          return { total, rows: rows.map((row) => ({ ...row, author: authors.get(row.actorId) })) };
        },
        columns: [
          { label: t('shape.when'), sort: 'at', cell: ({ at }) => ({ text: context.dateTime(at) }) },
          { label: t('shape.what'), cell: ({ action }) => ({ text: t(`action.shape.${action}`) }) },
          {
            label: t('shape.who'),
            cell: ({ actorId, author }) =>
              actorId ? personCell(context, author) : { text: t('audit.system'), muted: true },
          },
          { label: t('shape.area'), cell: (revision) => areaCell(context, revision) },
        ],
        actions: ({ id }) => [
          restores && link(t('shape.review'), `${shapePath(shape.id)}/history/${id}`, { icon: 'restore' }),
        ],
        empty: t('shape.noHistory'),
      });
      return {
        title: t('shape.history'),
        parent: { text: nameOf(context, shape), href: shapePath(shape.id) },
        main: [list],
      };
    }),

    form('/map-shapes/:id/history/:childId', {
      access: access.shape.plan,
      entity: 'shape',
      schema: restoring,
      async describe(context, { map, shape }) {
        const { t, actor, params } = context;
        const seen = plots.seenBy(actor);
        const { at, outline, area } = await seen.getRevision(shape.id, params.childId);
        const chosen = { ...shape, outline, area, overlaps: [], outside: 0 };
        return {
          title: nameOf(context, shape),
          intro: t('shape.restoreIntro', { when: context.dateTime(at) }),
          preface: picture(context, { ...map, tileUrl: null, attribution: null }, await seen.shapesOn(map.id), {
            chosen,
          }),
          submit: t('shape.restore'),
          cancel: `${shapePath(shape.id)}/history`,
          fields: {},
          values: { version: shape.version },
        };
      },
      async submit({ actor, params, t }, { shape }, input) {
        await plots.restore(actor.id, shape.id, params.childId, input);
        return redirect(shapePath(shape.id), t('action.shape.restored'));
      },
    }),
  ];
}
