import {
  addressChoice,
  audienceChoice,
  newPicture,
  person,
  pictureBytes,
  staffView,
  staffViewQuery,
} from '@guildhall/application/contracts/people';
import { pageSchema } from '@guildhall/application/kernel';
import { z } from 'zod';
import { type ApiRoute, api, signedIn } from '../kernel/index.ts';
import type { PeopleAccess, Services } from './access.ts';

export function ownDetailsApi({ people }: Services, access: PeopleAccess): ApiRoute[] {
  return [
    api('GET /me', {
      name: 'me',
      summary: 'Read all of your own profile',
      access: signedIn,
      response: person,
      handle: ({ actor }) => people.get(actor.id),
    }),
    api('PUT /me/audiences', {
      name: 'setAudiences',
      summary: 'Choose who sees each of your contact details',
      access: signedIn,
      body: audienceChoice,
      response: person,
      handle: ({ actor, body }) => people.setAudiences(actor.id, actor.id, body),
    }),
    api('PUT /me/addresses', {
      name: 'arrangeAddresses',
      summary: 'Choose your main address and the one for notifications, and drop others',
      access: signedIn,
      body: addressChoice,
      response: person,
      handle: ({ actor, body }) => people.arrangeAddresses(actor.id, actor.id, body),
    }),
    api('GET /me/staff-views', {
      name: 'staffViews',
      summary: 'List when staff have seen your private details',
      access: signedIn,
      query: staffViewQuery,
      response: pageSchema(staffView),
      handle: ({ actor, query }) => people.staffViews(actor.id, query),
    }),
    api('GET /people/:id/picture', {
      name: 'getPicture',
      summary: "Read someone's picture",
      access: access.see,
      response: z.object({ type: z.string(), content: z.string().describe('In base64.') }),
      handle: async ({ subject }) => ({ type: 'image/webp', content: await people.getPicture(subject.id) }),
    }),
    api('PUT /people/:id/picture', {
      name: 'setPicture',
      summary: 'Set a picture, which is cropped square and resized',
      access: access.edit,
      uploadBytes: pictureBytes,
      body: newPicture,
      handle: async ({ actor, subject, body }) => void (await people.setPicture(actor.id, subject.id, body)),
    }),
    api('DELETE /people/:id/picture', {
      name: 'removePicture',
      summary: 'Remove a picture',
      access: access.edit,
      handle: async ({ actor, subject }) => void (await people.removePicture(actor.id, subject.id)),
    }),
  ];
}
