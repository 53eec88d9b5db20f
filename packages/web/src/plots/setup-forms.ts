import { mapChanges, newMap, newPlan, planBytes, tileServer } from '@guildhall/application/contracts/plots';
import { z } from 'zod';
import {
  action,
  allowTeam,
  confirmation,
  form,
  keeping,
  type PageRoute,
  redirect,
  teamOptions,
} from '../kernel/index.ts';
import type { PlotsAccess, Services } from './access.ts';
import { settingsPath } from './cells.ts';
import { testText } from './settings-page.ts';

const typedDegrees = (degrees: z.ZodNumber) =>
  z
    .string()
    .regex(/^[-−+]?\d+([.,]\d+)?$/)
    .transform((text) => Number(text.replace(',', '.').replace('−', '-')))
    .pipe(degrees);

const degrees = { latitude: typedDegrees(newMap.shape.latitude), longitude: typedDegrees(newMap.shape.longitude) };
const frameFields = { latitude: { half: true }, longitude: { half: true }, width: { type: 'integer' } } as const;

export function setupForms({ plots, camps, teams }: Services, access: PlotsAccess): PageRoute[] {
  const removal = (part: 'plan' | 'tiles', guarded: PlotsAccess['map']['setUp'], set: 'setPlan' | 'setTiles') =>
    confirmation(`/camp-maps/:id/${part}/remove`, {
      access: guarded,
      describe: ({ t }, { id }) => ({
        title: t(`siteMap.remove.${part}`),
        intro: t('siteMap.removeIntro'),
        submit: t('form.delete'),
        cancel: settingsPath(id),
      }),
      async submit({ actor, t }, { id }) {
        await plots[set](actor.id, id, null);
        return redirect(settingsPath(id), t('form.saved'));
      },
    });

  return [
    form('/camp-maps/new', {
      access: access.create,
      entity: 'siteMap',
      schema: newMap.extend(degrees),
      async describe({ t, actor }) {
        const [[latest], { thisYear }] = [await plots.seenBy(actor).maps(), await camps.getSettings()];
        const { latitude = 0, longitude = 0, width = 300, year = 0 } = latest ?? {};
        return {
          title: t('siteMap.new'),
          intro: t('siteMap.newIntro'),
          cancel: '/camp-settings',
          fields: { year: { type: 'integer' }, ...frameFields },
          values: { latitude, longitude, width, year: Math.max(thisYear, year + 1) },
        };
      },
      submit: async ({ actor, t }, _, input) =>
        redirect(settingsPath((await plots.createMap(actor.id, input)).id), t('form.saved')),
    }),

    form('/camp-maps/:id/edit', {
      access: access.map.setUp,
      entity: 'siteMap',
      schema: z.object({ ...mapChanges.shape, ...degrees }),
      describe: async (context, map) => ({
        title: context.t('siteMap.settings'),
        intro: context.t('siteMap.editIntro'),
        cancel: settingsPath(map.id),
        fields: {
          ...frameFields,
          teamId: {
            type: 'select',
            options: keeping(
              teamOptions(context, await teams.seenBy(context.actor).all(context.language)),
              map.teamId,
              context.t('audit.unavailable'),
            ),
          },
          opensOn: { type: 'date', half: true },
          closesOn: { type: 'date', half: true },
        },
        values: map,
      }),
      async submit({ actor, t }, map, { teamId, ...changes }) {
        allowTeam(actor, teamId);
        // A team that is hidden from the reader shows as none, and must not be dropped for that.
        await plots.updateMap(actor.id, map.id, teamId === map.teamId ? changes : { ...changes, teamId });
        return redirect(settingsPath(map.id), t('form.saved'));
      },
    }),

    form('/camp-maps/:id/plan/edit', {
      access: access.map.setUp,
      entity: 'siteMap',
      schema: newPlan,
      uploadBytes: planBytes,
      describe: ({ t }, { id }) => ({
        title: t('siteMap.field.plan'),
        cancel: settingsPath(id),
        fields: { plan: { type: 'file', accept: 'image/jpeg,image/png,image/webp' } },
      }),
      async submit({ actor, t }, { id }, input) {
        await plots.setPlan(actor.id, id, input);
        return redirect(settingsPath(id), t('form.saved'));
      },
    }),
    removal('plan', access.map.setUp, 'setPlan'),

    form('/camp-maps/:id/tiles/edit', {
      access: access.map.nameTileServer,
      entity: 'siteMap',
      schema: tileServer,
      describe: ({ t }, { id, tileUrl, attribution, maxZoom }) => ({
        title: t('siteMap.tiles'),
        intro: t('siteMap.tilesIntro'),
        cancel: settingsPath(id),
        fields: { tileUrl: {}, attribution: {}, maxZoom: { type: 'integer' } },
        values: { tileUrl, attribution, maxZoom },
      }),
      async submit({ actor, t }, { id }, input) {
        await plots.setTiles(actor.id, id, input);
        return redirect(settingsPath(id), t('form.saved'));
      },
    }),
    removal('tiles', access.map.nameTileServer, 'setTiles'),

    {
      ...action('/camp-maps/:id/tiles/test', access.map.setUp, async (context, { id }) => {
        const map = await plots.testTiles(context.actor.id, id);
        const tone = map.lastTest?.outcome === 'ok' ? 'success' : 'danger';
        return { to: settingsPath(id), notice: { tone, text: testText(context, map) } };
      }),
      countsFailures: true,
    },
  ];
}
