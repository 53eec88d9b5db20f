import { geoJsonBytes, geoJsonImport, newZone, zoneName } from '@guildhall/application/contracts/plots';
import { shapeKinds } from '@guildhall/domain/plots';
import { action, codeOptions, deletion, form, type PageRoute, redirect } from '../kernel/index.ts';
import type { PlotsAccess, Services } from './access.ts';
import { mapPath, nameOf, settingsPath, shapePath } from './cells.ts';

/** What the planning team may do as well as CampAdmin. */
export function planningForms({ plots }: Services, access: PlotsAccess): PageRoute[] {
  return [
    ...Object.entries({ open: true, close: false }).map(([verb, placementOpen]) =>
      action(`/camp-maps/:id/${verb}`, access.map.plan, async ({ actor, t }, { id }) => {
        await plots.setPlacement(actor.id, id, { placementOpen });
        return t(placementOpen ? 'action.siteMap.opened' : 'action.siteMap.closed');
      }),
    ),

    form('/camp-maps/:id/import', {
      access: access.map.plan,
      entity: 'geoJson',
      schema: geoJsonImport,
      uploadBytes: geoJsonBytes,
      describe: (context, { id }) => ({
        title: context.t('geoJson.import'),
        intro: context.t('geoJson.importIntro'),
        submit: context.t('geoJson.import'),
        cancel: settingsPath(id),
        fields: {
          file: { type: 'file', accept: '.geojson,.json,application/geo+json,application/json' },
          kind: { type: 'select', optional: true, options: codeOptions(context, 'shape.kind', shapeKinds) },
        },
      }),
      submit: async ({ actor, t }, { id }, input) =>
        redirect(mapPath(id), t('geoJson.imported', await plots.importGeoJson(actor.id, id, input))),
    }),

    form('/camp-maps/:id/zones/new', {
      access: access.map.plan,
      entity: 'shape',
      schema: newZone,
      describe: (context, { id }) => ({
        title: context.t('shape.addZone'),
        submit: context.t('form.add'),
        cancel: settingsPath(id),
        fields: {
          name: {},
          kind: { type: 'select', options: codeOptions(context, 'shape.kind', newZone.shape.kind.options) },
        },
        values: { kind: 'zone' },
      }),
      submit: async ({ actor, t }, { id }, input) =>
        redirect(shapePath((await plots.addZone(actor.id, id, input)).id), t('shape.addedNotice')),
    }),

    form('/map-shapes/:id/rename', {
      access: access.shape.plan,
      entity: 'shape',
      schema: zoneName,
      describe: ({ t }, { shape: { id, name } }) => ({
        title: t('camp.rename'),
        cancel: shapePath(id),
        fields: { name: {} },
        values: { name },
      }),
      async submit({ actor, t }, { shape }, input) {
        await plots.renameZone(actor.id, shape.id, input);
        return redirect(shapePath(shape.id), t('form.saved'));
      },
    }),

    deletion('/map-shapes/:id', {
      access: access.shape.plan,
      intro: 'shape.deleteIntro',
      name: ({ shape }, reader) => nameOf(reader, shape),
      remove: plots.deleteZone,
      next: ({ map }) => settingsPath(map.id),
    }),
  ];
}
