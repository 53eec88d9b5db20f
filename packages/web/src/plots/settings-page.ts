import type { MapStatus, Shape, SiteMap } from '@guildhall/application/contracts/plots';
import { plotsPolicy } from '@guildhall/application/plots';
import type { MessageParams } from '@guildhall/domain/kernel';
import {
  alertCard,
  type Cell,
  factsCard,
  factsOf,
  link,
  listCard,
  modal,
  type PageContext,
  type PageRoute,
  page,
  personCell,
  post,
  type Reader,
  teamCell,
  type View,
} from '../kernel/index.ts';
import type { PlotsAccess, Services } from './access.ts';
import { areaCell, mapPath, mapTitle, nameOf, placementCell, shapePath } from './cells.ts';

export const testText = ({ t }: Reader, { lastTest }: SiteMap): string =>
  lastTest ? t(`siteMap.test.${lastTest.outcome}`, { status: String(lastTest.status) }) : t('siteMap.problem.untested');

function groundCard(context: PageContext, map: SiteMap): View {
  const { t, actor } = context;
  const { tileUrl, lastTest, planRatio, width } = map;
  const [path, setsUp, namesTiles] = [mapPath(map.id), plotsPolicy.setUp(actor), plotsPolicy.nameTileServer(actor)];
  const none = { text: t('form.none'), muted: true };
  const remove = (part: string) =>
    modal(t(`siteMap.remove.${part}`), `${path}/${part}/remove`, { icon: 'trash', iconOnly: true });
  return listCard({
    title: t('siteMap.ground'),
    empty: t('siteMap.problem.off'),
    items: [
      {
        title: { text: t('siteMap.field.plan') },
        details: [
          planRatio === null
            ? none
            : { text: t('siteMap.covers', { width, height: Math.round(width * planRatio) }), href: `${path}/plan` },
        ],
        actions: [
          setsUp && modal(t('siteMap.upload'), `${path}/plan/edit`, { icon: 'upload' }),
          setsUp && planRatio !== null && remove('plan'),
        ],
      },
      {
        title: { text: t('siteMap.tiles') },
        details: [
          tileUrl === null ? none : { text: new URL(tileUrl).host },
          lastTest && { text: `${context.dateTime(lastTest.at)}: ${testText(context, map)}`, muted: true },
          !namesTiles && { text: t('siteMap.adminNamesTiles'), muted: true },
        ],
        actions: [
          setsUp && tileUrl !== null && post(t('siteMap.testTiles'), `${path}/tiles/test`, { icon: 'plug-connected' }),
          namesTiles && modal(t('form.edit'), `${path}/tiles/edit`, { icon: 'pencil' }),
          namesTiles && tileUrl !== null && remove('tiles'),
        ],
      },
    ],
  });
}

function zonesCard(context: PageContext, { id }: SiteMap, shapes: readonly Shape[]): View {
  const { t } = context;
  return listCard({
    title: t('shape.zonesAndBoundary'),
    empty: t('shape.noZones'),
    actions: [
      modal(t('form.add'), `${mapPath(id)}/zones/new`, { icon: 'plus' }),
      modal(t('geoJson.import'), `${mapPath(id)}/import`, { icon: 'upload' }),
    ],
    items: shapes
      .filter(({ kind }) => kind !== 'plot')
      .map((shape) => ({
        title: { text: nameOf(context, shape), href: shapePath(shape.id) },
        details: [{ text: t(`shape.kind.${shape.kind}`), muted: true }, areaCell(context, shape)],
      })),
  });
}

export function settingsPage({ plots, people, teams }: Services, access: PlotsAccess): PageRoute {
  async function lastChangeCell(
    context: PageContext,
    { lastChange }: MapStatus,
    shapes: readonly Shape[],
  ): Promise<Cell> {
    const { t } = context;
    const shape = shapes.find(({ id }) => id === lastChange?.shapeId);
    if (!lastChange || !shape) return { text: t('shape.noHistory'), muted: true };
    const { actorId, at } = lastChange;
    const who = actorId ? personCell(context, await people.find(actorId)).text : t('audit.system');
    const text = t('siteMap.changedBy', { name: nameOf(context, shape), who, when: context.dateTime(at) });
    return { text, href: `${shapePath(shape.id)}/history` };
  }

  return page('/camp-maps/:id/settings', access.map.plan, async (context, map) => {
    const { t, actor } = context;
    const [seen, path] = [plots.seenBy(actor), mapPath(map.id)];
    const [status, shapes, [team], history] = await Promise.all([
      seen.status(map.id),
      seen.shapesOn(map.id),
      teams.seenBy(actor).getByIds(map.teamId ? [map.teamId] : []),
      context.panels('history', map.id),
    ]);
    const { placed, unplaced, problems } = status;
    const facts = factsCard({
      facts: [
        [t('siteMap.plots'), { text: t('siteMap.placedOf', { placed, total: placed + unplaced }), href: path }],
        [t('siteMap.lastChange'), await lastChangeCell(context, status, shapes)],
        ...factsOf(context, 'siteMap', {
          teamId: team ? teamCell(context, team) : { text: t('form.none'), muted: true },
          opensOn: map.opensOn !== null && { text: context.date(map.opensOn) },
          closesOn: map.closesOn !== null && { text: context.date(map.closesOn) },
          latitude: { text: `${map.latitude}°` },
          longitude: { text: `${map.longitude}°` },
          width: { text: context.number(map.width) },
        }),
      ],
    });
    return {
      title: t('siteMap.settings'),
      parent: { text: mapTitle(context, map), href: path },
      badges: [placementCell(context, map)],
      actions: [
        map.placementOpen
          ? post(t('siteMap.close'), `${path}/close`, { icon: 'lock' })
          : post(t('siteMap.open'), `${path}/open`, { icon: 'lock-open' }),
        link(t('siteMap.view'), path, { icon: 'map' }),
        plotsPolicy.setUp(actor) && modal(t('form.edit'), `${path}/edit`, { icon: 'pencil' }),
      ],
      main: [
        ...problems.map(({ key, params }) => alertCard({ text: t(key, params as MessageParams) })),
        facts,
        groundCard(context, map),
        zonesCard(context, map, shapes),
      ],
      aside: history,
    };
  });
}
