import {
  featureCollection,
  geoJsonBytes,
  geoJsonImport,
  importResult,
  mapChanges,
  mapStatus,
  newMap,
  newPlan,
  placement,
  planBytes,
  type SiteMap,
  siteMap,
  tileServer,
} from '@guildhall/application/contracts/plots';
import type { Actor } from '@guildhall/domain/kernel';
import { z } from 'zod';
import { type ApiRoute, allowTeam, api, historyApi, members } from '../kernel/index.ts';
import type { PlotsAccess, Services } from './access.ts';

export function mapsApi({ plots, audit }: Services, access: PlotsAccess): ApiRoute[] {
  const shown = async (actor: Actor, saved: Promise<SiteMap>): Promise<SiteMap> =>
    plots.seenBy(actor).getMap((await saved).id);

  return [
    api('GET /camp-maps', {
      name: 'maps',
      summary: 'List the maps, the latest year first',
      access: members,
      response: z.object({ rows: z.array(siteMap).readonly() }),
      handle: async ({ actor }) => ({ rows: await plots.seenBy(actor).maps() }),
    }),
    api('POST /camp-maps', {
      name: 'createMap',
      summary: "Make a year's map",
      access: access.create,
      body: newMap,
      response: siteMap,
      status: 201,
      handle: ({ actor, body }) => plots.createMap(actor.id, body),
    }),
    api('GET /camp-maps/:id', {
      name: 'getMap',
      summary: "Read a map's settings",
      access: access.map.see,
      response: siteMap,
      handle: async ({ subject }) => subject,
    }),
    api('PATCH /camp-maps/:id', {
      name: 'updateMap',
      summary: "Change a map's place, planning team or advertised dates",
      access: access.map.setUp,
      body: mapChanges,
      response: siteMap,
      handle: ({ actor, subject, body }) => {
        allowTeam(actor, body.teamId);
        return shown(actor, plots.updateMap(actor.id, subject.id, body));
      },
    }),
    api('PUT /camp-maps/:id/placement', {
      name: 'setPlacement',
      summary: 'Open or close placement',
      access: access.map.plan,
      body: placement,
      response: siteMap,
      handle: ({ actor, subject, body }) => shown(actor, plots.setPlacement(actor.id, subject.id, body)),
    }),
    api('GET /camp-maps/:id/status', {
      name: 'status',
      summary: 'Say what was last changed on a map, and what is wrong',
      access: access.map.plan,
      response: mapStatus,
      handle: ({ actor, subject }) => plots.seenBy(actor).status(subject.id),
    }),
    api('PUT /camp-maps/:id/tiles', {
      name: 'setTiles',
      summary: 'Name the tile server',
      access: access.map.nameTileServer,
      body: tileServer,
      response: siteMap,
      handle: ({ actor, subject, body }) => shown(actor, plots.setTiles(actor.id, subject.id, body)),
    }),
    api('DELETE /camp-maps/:id/tiles', {
      name: 'removeTiles',
      summary: 'Stop using a tile server',
      access: access.map.nameTileServer,
      handle: async ({ actor, subject }) => void (await plots.setTiles(actor.id, subject.id, null)),
    }),
    api('POST /camp-maps/:id/tiles/test', {
      name: 'testTiles',
      summary: 'Ask the tile server for one tile',
      access: access.map.setUp,
      countsFailures: true,
      response: siteMap,
      handle: ({ actor, subject }) => shown(actor, plots.testTiles(actor.id, subject.id)),
    }),
    api('GET /camp-maps/:id/plan', {
      name: 'getPlan',
      summary: 'Read the site plan',
      access: access.map.see,
      response: z.object({ content: z.string().describe('A WebP, in base64.') }),
      handle: async ({ actor, subject }) => ({ content: await plots.seenBy(actor).getPlan(subject.id) }),
    }),
    api('PUT /camp-maps/:id/plan', {
      name: 'setPlan',
      summary: 'Upload a site plan',
      access: access.map.setUp,
      body: newPlan,
      uploadBytes: planBytes,
      response: siteMap,
      handle: ({ actor, subject, body }) => shown(actor, plots.setPlan(actor.id, subject.id, body)),
    }),
    api('DELETE /camp-maps/:id/plan', {
      name: 'removePlan',
      summary: 'Remove the site plan',
      access: access.map.setUp,
      handle: async ({ actor, subject }) => void (await plots.setPlan(actor.id, subject.id, null)),
    }),
    api('GET /camp-maps/:id/geojson', {
      name: 'exportGeoJson',
      summary: 'Export the boundary, zones and plots as GeoJSON',
      access: access.map.see,
      response: featureCollection,
      handle: ({ actor, subject }) => plots.seenBy(actor).exportGeoJson(subject.id),
    }),
    api('POST /camp-maps/:id/geojson', {
      name: 'importGeoJson',
      summary: 'Import a GeoJSON file, whole or not at all',
      access: access.map.plan,
      body: geoJsonImport,
      uploadBytes: geoJsonBytes,
      response: importResult,
      handle: ({ actor, subject, body }) => plots.importGeoJson(actor.id, subject.id, body),
    }),
    historyApi(audit, '/camp-maps/:id', 'a map and its zones', access.map.plan),
  ];
}
