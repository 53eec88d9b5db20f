import { feedPath } from '@guildhall/application/contracts/shifts';
import { field } from '@guildhall/application/kernel';
import { z } from 'zod';
import { type ApiRoute, api, signedIn } from '../kernel/index.ts';
import type { Services } from './access.ts';

export function feedApi({ shifts }: Services): ApiRoute[] {
  return [
    api('GET /shift-feed', {
      name: 'getFeed',
      summary: 'Find out whether you have a calendar feed',
      access: signedIn,
      response: z.object({ issuedAt: field.instant.nullable() }),
      handle: async ({ actor }) => ({ issuedAt: await shifts.feedIssuedAt(actor.id) }),
    }),
    api('POST /shift-feed', {
      name: 'issueFeed',
      summary: 'Make your calendar feed, replacing any earlier one',
      access: signedIn,
      response: z.object({ url: z.string().describe('Shown only this once.') }),
      status: 201,
      handle: async ({ actor, baseUrl }) => ({
        url: new URL(feedPath((await shifts.issueFeed(actor.id)).secret), baseUrl()).href,
      }),
    }),
    api('DELETE /shift-feed', {
      name: 'revokeFeed',
      summary: 'Revoke your calendar feed',
      access: signedIn,
      handle: ({ actor }) => shifts.revokeFeed(actor.id),
    }),
  ];
}
