import {
  campaign,
  campaignChanges,
  campaignQuery,
  campaignWithProgress,
  newCampaign,
  newWave,
  wave,
} from '@guildhall/application/contracts/campaigns';
import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, allowTeam, api, historyApi } from '../kernel/index.ts';
import type { CampaignsAccess, Services } from './access.ts';

export function campaignsApi({ campaigns, audit }: Services, access: CampaignsAccess): ApiRoute[] {
  return [
    api('GET /campaigns', {
      name: 'list',
      summary: 'List campaigns with their progress, newest first',
      access: access.managers,
      query: campaignQuery,
      response: pageSchema(campaignWithProgress),
      handle: ({ query }) => campaigns.list(query),
    }),
    api('POST /campaigns', {
      name: 'create',
      summary: 'Make a draft campaign',
      access: access.managers,
      body: newCampaign,
      response: campaign,
      status: 201,
      handle: ({ actor, body }) => campaigns.create(actor.id, body),
    }),
    api('GET /campaigns/:id', {
      name: 'get',
      summary: 'Read a campaign and its progress',
      access: access.manage,
      response: campaignWithProgress,
      handle: async ({ subject }) => subject,
    }),
    historyApi(audit, '/campaigns/:id', 'a campaign and its codes', access.manage),
    api('PATCH /campaigns/:id', {
      name: 'update',
      summary: 'Change a campaign',
      access: access.manage,
      body: campaignChanges,
      response: campaign,
      handle: ({ actor, subject, body }) => campaigns.update(actor.id, subject.id, body),
    }),
    api('DELETE /campaigns/:id', {
      name: 'delete',
      summary: 'Delete a draft and its codes',
      access: access.manage,
      handle: ({ actor, subject }) => campaigns.delete(actor.id, subject.id),
    }),
    api('POST /campaigns/:id/activate', {
      name: 'activate',
      summary: 'Start a campaign',
      access: access.manage,
      response: campaign,
      handle: ({ actor, subject }) => campaigns.activate(actor.id, subject.id),
    }),
    api('POST /campaigns/:id/complete', {
      name: 'complete',
      summary: 'Complete a campaign',
      access: access.manage,
      response: campaign,
      handle: ({ actor, subject }) => campaigns.complete(actor.id, subject.id),
    }),
    api('POST /campaigns/:id/waves', {
      name: 'sendWave',
      summary: 'Grant and mail a code to each member of a team who has none',
      access: access.manage,
      body: newWave,
      response: wave,
      status: 201,
      handle({ actor, subject, body }) {
        allowTeam(actor, body.teamId);
        return campaigns.sendWave(actor.id, subject.id, body);
      },
    }),
  ];
}
