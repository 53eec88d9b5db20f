import {
  camp,
  campSettings,
  campSettingsChanges,
  enquiry,
  enquiryQuery,
  newEnquiry,
  newPicture,
  pictureBytes,
  picturePlace,
} from '@guildhall/application/contracts/camps';
import { pageSchema } from '@guildhall/application/kernel';
import { z } from 'zod';
import { type ApiRoute, anyone, api, members } from '../kernel/index.ts';
import type { CampsAccess, Services } from './access.ts';

const picture = z.object({ content: z.string().describe('A WebP, in base64.') });

export function extrasApi({ camps }: Services, access: CampsAccess): ApiRoute[] {
  return [
    api('GET /camp-settings', {
      name: 'getSettings',
      summary: 'Read the public year, the open years and the name lock',
      access: members,
      response: campSettings,
      handle: () => camps.getSettings(),
    }),
    api('PATCH /camp-settings', {
      name: 'updateSettings',
      summary: 'Change the public year, the open years or the name lock',
      access: access.settings,
      body: campSettingsChanges,
      response: campSettings,
      handle: ({ actor, body }) => camps.updateSettings(actor.id, body),
    }),
    api('GET /camp-listings/:id/pictures/:childId', {
      name: 'getListedPicture',
      summary: 'Read a picture of a camp in the directory',
      access: anyone,
      response: picture,
      handle: async ({ params }) => ({ content: await camps.getListedPicture(params.id, params.childId) }),
    }),
    api('GET /camps/:id/pictures/:childId', {
      name: 'getPicture',
      summary: 'Read a picture of a camp that you lead or oversee',
      access: access.camp.manage,
      response: picture,
      handle: async ({ actor, subject, params }) => ({
        content: await camps.seenBy(actor).getPicture(subject.id, params.childId),
      }),
    }),
    api('POST /camps/:id/pictures', {
      name: 'addPicture',
      summary: 'Add a picture, after the others',
      access: access.camp.manage,
      body: newPicture,
      uploadBytes: pictureBytes,
      response: camp,
      handle: ({ actor, subject, body }) => camps.addPicture(actor.id, subject.id, body),
    }),
    api('PATCH /camps/:id/pictures/:childId', {
      name: 'movePicture',
      summary: 'Move a picture among the others',
      access: access.camp.manage,
      body: picturePlace,
      response: camp,
      handle: ({ actor, subject, params, body }) => camps.movePicture(actor.id, subject.id, params.childId, body),
    }),
    api('DELETE /camps/:id/pictures/:childId', {
      name: 'removePicture',
      summary: 'Remove a picture',
      access: access.camp.manage,
      response: camp,
      handle: ({ actor, subject, params }) => camps.removePicture(actor.id, subject.id, params.childId),
    }),
    api('POST /camp-listings/:id/messages', {
      name: 'enquire',
      summary: "Write to a camp's leads, once in ten minutes",
      access: access.listing,
      body: newEnquiry,
      handle: ({ actor, subject, body }) => camps.enquire(actor.id, subject.id, body),
    }),
    api('GET /camps/:id/messages', {
      name: 'listEnquiries',
      summary: 'List what people have written to a camp',
      access: access.camp.manage,
      query: enquiryQuery,
      response: pageSchema(enquiry),
      handle: ({ actor, subject, query }) => camps.seenBy(actor).listEnquiries(subject.id, query),
    }),
  ];
}
