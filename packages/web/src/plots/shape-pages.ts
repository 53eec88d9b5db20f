import { drawing, pasting, type Shape, type Situated } from '@guildhall/application/contracts/plots';
import { parse } from '@guildhall/application/kernel';
import { plotsPolicy } from '@guildhall/application/plots';
import {
  alertCard,
  type Cell,
  form,
  link,
  type Maybe,
  modal,
  type PageRoute,
  page,
  type Reader,
  redirect,
  textOf,
  view,
} from '../kernel/index.ts';
import type { PlotsAccess, Services } from './access.ts';
import { areaCell, datesText, mapPath, mapTitle, nameOf, shapePath, warningsOf, zonesCell } from './cells.ts';
import { picture, tileOriginOf } from './picture.ts';

interface Standing {
  readonly area: Cell;
  readonly zones: Maybe<Cell>;
  readonly warnings: readonly string[];
  /** What the script sends each change with. */
  readonly form: Maybe<{ readonly action: string; readonly version: number | string }>;
  readonly note?: string;
  readonly refusal?: string;
}

const standingCard = view<Standing>('plots/standing');
const standingBody = view<Standing>('plots/standing-body');

const standingOf = (reader: Reader, shape: Shape, version: number | string | false = shape.version): Standing => ({
  area: areaCell(reader, shape),
  zones: zonesCell(reader, shape),
  warnings: warningsOf(reader, shape),
  form: version !== false && { action: `${shapePath(shape.id)}/draw`, version },
});

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export function shapePages({ plots }: Services, access: PlotsAccess): PageRoute[] {
  return [
    page('/map-shapes/:id', access.shape.see, async (context, found) => {
      const [{ t, actor }, { map, shape }] = [context, found];
      const [path, draws, tends] = [
        shapePath(shape.id),
        plotsPolicy.draw(actor, found),
        plotsPolicy.readHistory(actor, found),
      ];
      const isOwnZone = shape.kind !== 'plot' && draws;
      const closed = [t('siteMap.placementClosed'), datesText(context, map) ?? ''].join(' ');
      return {
        title: nameOf(context, shape),
        parent: { text: mapTitle(context, map), href: mapPath(map.id) },
        badges: [{ text: t(`shape.kind.${shape.kind}`), badge: 'secondary' }],
        pictureOrigin: tileOriginOf(map),
        actions: [
          draws && modal(t('shape.paste'), `${path}/paste`, { icon: 'code' }),
          tends && link(t('shape.history'), `${path}/history`, { icon: 'history' }),
          isOwnZone && modal(t('camp.rename'), `${path}/rename`, { icon: 'pencil' }),
          isOwnZone && modal(t('form.delete'), `${path}/delete`, { icon: 'trash', tone: 'danger' }),
        ],
        main: [
          ...(tends && !draws ? [alertCard({ text: closed })] : []),
          picture(context, map, await plots.seenBy(actor).shapesOn(map.id), { chosen: shape, draws }),
          standingCard(standingOf(context, shape, draws && shape.version)),
        ],
      };
    }),

    {
      url: '/map-shapes/:id/draw',
      // Drawing is judged in the post, so that a lead hears that placement has closed and keeps what is on the screen.
      access: access.shape.readHistory,
      async post(context) {
        const { actor, params, body, t } = context;
        const { shape } = await access.shape.draw.admit(actor, params);
        const input = parse(drawing, {
          outline: jsonIn(textOf(body, 'outline')),
          version: jsonIn(textOf(body, 'version')),
        });
        const saved = await plots.draw(actor.id, shape.id, input);
        return { fragment: standingBody({ ...standingOf(context, saved), note: t('form.saved') }) };
      },
      async refused(context, found, problem) {
        const { code, params } = problem.issues[0] ?? problem;
        const refusal = code === 'error.staleVersion' ? context.t('shape.stale') : context.t(code, params);
        const standing = standingOf(context, (found as Situated).shape, textOf(context.body, 'version'));
        return { fragment: standingBody({ ...standing, refusal, note: context.t('shape.notSaved') }) };
      },
    },

    form('/map-shapes/:id/paste', {
      access: access.shape.draw,
      entity: 'shape',
      schema: pasting,
      describe: (context, { shape }) => ({
        title: nameOf(context, shape),
        cancel: shapePath(shape.id),
        fields: { geoJson: { type: 'textarea', rows: 10 } },
        values: { geoJson: shape.outline && JSON.stringify(shape.outline), version: shape.version },
      }),
      async submit({ actor, t }, { shape }, input) {
        await plots.paste(actor.id, shape.id, input);
        return redirect(shapePath(shape.id), t('form.saved'));
      },
    }),
  ];
}
