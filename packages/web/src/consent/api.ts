import {
  consentRecord,
  documentQuery,
  edition,
  legalDocument,
  newDocument,
  newEdition,
  obligation,
  recordQuery,
  signing,
} from '@guildhall/application/contracts/consent';
import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, api, signedIn } from '../kernel/index.ts';
import type { ConsentAccess, Services } from './access.ts';

const whole = <Row>(rows: readonly Row[]): { total: number; rows: readonly Row[] } => ({ total: rows.length, rows });

export function consentApi({ consent }: Services, access: ConsentAccess): ApiRoute[] {
  return [
    api('GET /documents', {
      name: 'list',
      summary: 'List the legal documents',
      access: access.manage,
      query: documentQuery,
      response: pageSchema(legalDocument),
      handle: ({ actor, query }) => consent.seenBy(actor).list(query),
    }),
    api('POST /documents', {
      name: 'create',
      summary: 'Publish a document',
      access: access.manage,
      body: newDocument,
      response: legalDocument,
      status: 201,
      handle: ({ actor, body }) => consent.create(actor.id, body),
    }),
    api('GET /documents/:id', {
      name: 'get',
      summary: 'Read the latest version of a document',
      access: access.see,
      response: legalDocument,
      handle: async ({ subject }) => subject,
    }),
    api('DELETE /documents/:id', {
      name: 'retire',
      summary: 'Stop asking for a document. Its records stay',
      access: access.change,
      handle: ({ actor, subject }) => consent.retire(actor.id, subject.id),
    }),
    api('GET /documents/:id/editions', {
      name: 'editions',
      summary: 'List every version of a document',
      access: access.see,
      response: pageSchema(edition),
      handle: async ({ actor, subject }) => whole(await consent.seenBy(actor).editions(subject.id)),
    }),
    api('POST /documents/:id/editions', {
      name: 'publish',
      summary: 'Publish a new version, which everyone must sign again',
      access: access.change,
      body: newEdition,
      response: legalDocument,
      status: 201,
      handle: ({ actor, subject, body }) => consent.publish(actor.id, subject.id, body),
    }),
    api('GET /documents/:id/consents', {
      name: 'records',
      summary: 'List who has signed, and when',
      access: access.change,
      query: recordQuery,
      response: pageSchema(consentRecord),
      handle: ({ actor, subject, query }) => consent.seenBy(actor).records(subject.id, query),
    }),
    api('POST /documents/:id/consents', {
      name: 'sign',
      summary: 'Agree to a document',
      access: access.see,
      body: signing,
      response: consentRecord,
      status: 201,
      handle: ({ actor, subject, body }) => consent.sign(actor.id, subject.id, body),
    }),
    api('GET /me/documents', {
      name: 'obligations',
      summary: 'List the documents that apply to you',
      access: signedIn,
      response: pageSchema(obligation),
      handle: async ({ actor }) => whole(await consent.seenBy(actor).obligations()),
    }),
  ];
}
