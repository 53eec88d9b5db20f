import { plotsPolicy } from '@guildhall/application/plots';
import { link, listCard, modal, type Panel } from '../kernel/index.ts';
import type { Services } from './access.ts';
import {
  areaCell,
  mapPath,
  mapTitle,
  placementCell,
  settingsPath,
  shapePath,
  warningCells,
  zonesCell,
} from './cells.ts';

/** The map has no menu entry. These cards on the camps' pages lead to it. */
export function plotsPanels({ plots, camps }: Services): Panel[] {
  return [
    {
      slot: 'camps',
      order: 10,
      async load(context) {
        const { t, actor } = context;
        const { thisYear, publicYear } = await camps.getSettings();
        const maps = (await plots.seenBy(actor).maps()).filter(({ year }) => year >= thisYear || year === publicYear);
        if (maps.length === 0) return undefined;
        return listCard({
          title: t('siteMap.kind'),
          empty: t('siteMap.empty'),
          items: maps.toReversed().map((map) => ({
            title: { text: mapTitle(context, map), href: mapPath(map.id) },
            details: [placementCell(context, map)],
          })),
        });
      },
    },
    {
      slot: 'campSettings',
      order: 10,
      async load(context) {
        const { t, actor } = context;
        return listCard({
          title: t('siteMap.kind'),
          empty: t('siteMap.empty'),
          actions: [modal(t('siteMap.new'), '/camp-maps/new', { icon: 'plus' })],
          items: (await plots.seenBy(actor).maps()).map((map) => ({
            title: { text: mapTitle(context, map), href: settingsPath(map.id) },
            details: [placementCell(context, map)],
          })),
        });
      },
    },
    {
      slot: 'camp',
      order: 10,
      async load(context, campId) {
        const { t, actor } = context;
        const own = await plots.seenBy(actor).plotsOf(campId);
        if (own.length === 0) return undefined;
        return listCard({
          title: t('shape.kind.plot'),
          empty: t('siteMap.noPlots'),
          items: own.map((found) => {
            const { map, shape } = found;
            return {
              title: { text: mapTitle(context, map), href: shapePath(shape.id) },
              details: [areaCell(context, shape), zonesCell(context, shape), ...warningCells(context, shape)],
              actions: [
                plotsPolicy.draw(actor, found) && link(t('shape.draw'), shapePath(shape.id), { icon: 'polygon' }),
              ],
            };
          }),
        });
      },
    },
  ];
}
