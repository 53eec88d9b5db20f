import {
  code,
  codeFile,
  codeFileBytes,
  codeQuery,
  heldCode,
  heldCodeQuery,
  loading,
  newCodes,
  redemption,
} from '@guildhall/application/contracts/campaigns';
import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, api, signedIn } from '../kernel/index.ts';
import type { CampaignsAccess, Services } from './access.ts';
import { listNamedCodes, namedCode } from './named-codes.ts';

export function codesApi(services: Services, { manage }: CampaignsAccess): ApiRoute[] {
  const { campaigns } = services;
  return [
    api('GET /my-codes', {
      name: 'listMine',
      summary: 'List your own codes, newest first',
      access: signedIn,
      query: heldCodeQuery,
      response: pageSchema(heldCode),
      handle: ({ actor, query }) => campaigns.heldBy(actor.id, query),
    }),
    api('GET /campaigns/:id/codes', {
      name: 'listCodes',
      summary: "List a campaign's codes",
      access: manage,
      query: codeQuery,
      response: pageSchema(namedCode),
      handle: ({ subject, query }) => listNamedCodes(services, subject.id, query),
    }),
    api('POST /campaigns/:id/codes', {
      name: 'addCodes',
      summary: 'Add codes',
      access: manage,
      body: newCodes,
      response: loading,
      handle: ({ actor, subject, body }) => campaigns.addCodes(actor.id, subject.id, body),
    }),
    api('POST /campaigns/:id/code-files', {
      name: 'loadCodes',
      summary: 'Load codes from a file',
      access: manage,
      body: codeFile,
      uploadBytes: codeFileBytes,
      response: loading,
      handle: ({ actor, subject, body }) => campaigns.loadCodes(actor.id, subject.id, body),
    }),
    api('DELETE /campaigns/:id/available-codes', {
      name: 'discardAvailable',
      summary: 'Remove the codes that are neither granted nor redeemed',
      access: manage,
      handle: ({ actor, subject }) => campaigns.discardAvailable(actor.id, subject.id),
    }),
    api('POST /campaigns/:id/redemptions', {
      name: 'redeemFromFile',
      summary: 'Mark the codes in a file as redeemed',
      access: manage,
      body: codeFile,
      uploadBytes: codeFileBytes,
      response: redemption,
      handle: ({ actor, subject, body }) => campaigns.redeemFromFile(actor.id, subject.id, body),
    }),
    api('POST /campaigns/:id/codes/:childId/redeem', {
      name: 'redeem',
      summary: 'Mark a code as redeemed',
      access: manage,
      response: code,
      handle: ({ actor, subject, params }) => campaigns.redeem(actor.id, subject.id, params.childId),
    }),
    api('POST /campaigns/:id/codes/:childId/unredeem', {
      name: 'unredeem',
      summary: 'Take back the mark that a code was redeemed',
      access: manage,
      response: code,
      handle: ({ actor, subject, params }) => campaigns.unredeem(actor.id, subject.id, params.childId),
    }),
    api('POST /campaigns/:id/codes/:childId/resend', {
      name: 'resend',
      summary: 'Mail a code to its holder again',
      access: manage,
      response: code,
      handle: ({ actor, subject, params }) => campaigns.resend(actor.id, subject.id, params.childId),
    }),
  ];
}
