import { shapeQuery, standings } from '@guildhall/application/contracts/plots';
import { plotsPolicy } from '@guildhall/application/plots';
import { isReady, shapeKinds } from '@guildhall/domain/plots';
import { alertCard, choiceFilter, grid, link, listCard, type PageRoute, page } from '../kernel/index.ts';
import type { PlotsAccess, Services } from './access.ts';
import {
  areaCell,
  datesText,
  mapPath,
  mapTitle,
  nameOf,
  placementCell,
  settingsPath,
  shapePath,
  warningCells,
  zonesCell,
} from './cells.ts';
import { picture, tileOriginOf } from './picture.ts';

export function mapPages({ plots, camps }: Services, access: PlotsAccess): PageRoute[] {
  return [
    page('/camp-maps/:id', access.map.see, async (context, map) => {
      const { t, actor } = context;
      const seen = plots.seenBy(actor);
      const shapes = await seen.shapesOn(map.id);
      const led = (await camps.seenBy(actor).all()).filter(({ leadIds }) => leadIds.includes(actor.id));
      const own = shapes.filter(({ campId }) => led.some(({ id }) => id === campId));
      const list = await grid(context, {
        schema: shapeQuery,
        defaults: { kind: 'plot' },
        filters: {
          kind: choiceFilter(context, 'shape', 'kind', shapeKinds),
          standing: choiceFilter(context, 'shape', 'standing', standings),
        },
        load: (query) => seen.listShapes(map.id, query),
        columns: [
          {
            label: t('shape.field.name'),
            sort: 'name',
            cell: (shape) => ({ text: nameOf(context, shape), href: shapePath(shape.id) }),
          },
          {
            label: t('shape.area'),
            sort: 'area',
            decimal: ({ area }) => String(area),
            cell: (shape) => areaCell(context, shape),
          },
          { label: t('shape.zones'), cell: (shape) => zonesCell(context, shape) },
          { label: t('shape.warnings'), cell: (shape) => warningCells(context, shape) },
        ],
        empty: t('siteMap.noPlots'),
      });
      const ownCard = listCard({
        title: t('siteMap.ownPlots'),
        empty: t('siteMap.noPlots'),
        items: own.map((shape) => ({
          title: { text: nameOf(context, shape), href: shapePath(shape.id) },
          details: [areaCell(context, shape), ...warningCells(context, shape)],
          actions: [
            map.placementOpen && link(t('shape.draw'), shapePath(shape.id), { icon: 'polygon', tone: 'primary' }),
          ],
        })),
      });
      return {
        title: mapTitle(context, map),
        subtitle: datesText(context, map),
        parent: { text: t('camp.plural'), href: '/camps' },
        badges: [placementCell(context, map)],
        pictureOrigin: tileOriginOf(map),
        actions: [
          link(t('geoJson.export'), `${mapPath(map.id)}/geojson`, { icon: 'download' }),
          plotsPolicy.plan(actor, map) && link(t('siteMap.settings'), settingsPath(map.id), { icon: 'settings' }),
        ],
        main: [
          ...(isReady(map) ? [] : [alertCard({ text: t('siteMap.problem.off') })]),
          ...(own.length > 0 ? [ownCard] : []),
          picture(context, map, shapes),
          list,
        ],
      };
    }),

    // A browser may keep it, but must ask each time whether it is still the same, and access is judged then.
    page('/camp-maps/:id/plan', access.map.see, async ({ actor }, { id }) => ({
      file: {
        type: 'image/webp',
        content: Buffer.from(await plots.seenBy(actor).getPlan(id), 'base64'),
        isPublic: true,
      },
    })),

    page('/camp-maps/:id/geojson', access.map.see, async ({ actor }, { id, year }) => ({
      file: {
        type: 'application/geo+json',
        name: `camp-map-${year}.geojson`,
        content: JSON.stringify(await plots.seenBy(actor).exportGeoJson(id)),
      },
    })),
  ];
}
