import {
  drawing,
  newZone,
  restoring,
  revision,
  revisionQuery,
  shape,
  shapeQuery,
  zoneName,
} from '@guildhall/application/contracts/plots';
import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, api } from '../kernel/index.ts';
import type { PlotsAccess, Services } from './access.ts';

export function shapesApi({ plots }: Services, access: PlotsAccess): ApiRoute[] {
  return [
    api('GET /camp-maps/:id/shapes', {
      name: 'listShapes',
      summary: "List a map's plots, zones and boundary",
      access: access.map.see,
      query: shapeQuery,
      response: pageSchema(shape),
      handle: ({ actor, subject, query }) => plots.seenBy(actor).listShapes(subject.id, query),
    }),
    api('POST /camp-maps/:id/shapes', {
      name: 'addZone',
      summary: 'Add a zone or a part of the boundary, to be drawn next',
      access: access.map.plan,
      body: newZone,
      response: shape,
      status: 201,
      handle: ({ actor, subject, body }) => plots.addZone(actor.id, subject.id, body),
    }),
    api('GET /map-shapes/:id', {
      name: 'getShape',
      summary: 'Read a shape. A plot has the id of its season',
      access: access.shape.see,
      response: shape,
      handle: async ({ subject }) => subject.shape,
    }),
    api('PUT /map-shapes/:id/outline', {
      name: 'draw',
      summary: 'Save or clear an outline',
      access: access.shape.draw,
      body: drawing,
      response: shape,
      handle: ({ actor, subject, body }) => plots.draw(actor.id, subject.shape.id, body),
    }),
    api('PATCH /map-shapes/:id', {
      name: 'renameZone',
      summary: 'Rename a zone',
      access: access.shape.plan,
      body: zoneName,
      response: shape,
      handle: ({ actor, subject, body }) => plots.renameZone(actor.id, subject.shape.id, body),
    }),
    api('DELETE /map-shapes/:id', {
      name: 'deleteZone',
      summary: 'Delete a zone or a part of the boundary',
      access: access.shape.plan,
      handle: ({ actor, subject }) => plots.deleteZone(actor.id, subject.shape.id),
    }),
    api('GET /map-shapes/:id/revisions', {
      name: 'listRevisions',
      summary: 'List every outline that a shape has had',
      access: access.shape.readHistory,
      query: revisionQuery,
      response: pageSchema(revision),
      handle: ({ actor, subject, query }) => plots.seenBy(actor).listRevisions(subject.shape.id, query),
    }),
    api('POST /map-shapes/:id/revisions/:childId/restore', {
      name: 'restore',
      summary: 'Save an earlier outline again',
      access: access.shape.plan,
      body: restoring,
      response: shape,
      handle: ({ actor, subject, params, body }) => plots.restore(actor.id, subject.shape.id, params.childId, body),
    }),
  ];
}
