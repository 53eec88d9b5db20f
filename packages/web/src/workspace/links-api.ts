import {
  driveLink,
  groupLink,
  link,
  manualRun,
  preview,
  resource,
  resourceQuery,
  runResult,
} from '@guildhall/application/contracts/workspace';
import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, api } from '../kernel/index.ts';
import type { Services, WorkspaceAccess } from './access.ts';
import { linkAs } from './linking.ts';

export function linksApi({ workspace }: Services, access: WorkspaceAccess): ApiRoute[] {
  return [
    api('GET /teams/:id/google-links', {
      name: 'linksOf',
      summary: "List a team's groups and folders, with its department's",
      access: access.team,
      response: link.array().readonly(),
      handle: ({ actor, subject }) => workspace.seenBy(actor).linksOf(subject.id),
    }),
    api('POST /teams/:id/google-group', {
      name: 'linkGroup',
      summary: 'Link a group to a team, or ask an Admin to',
      access: access.teamToLink,
      body: groupLink,
      response: link,
      status: 201,
      countsFailures: true,
      handle: ({ actor, subject, body }) => linkAs(workspace, actor, subject.id, body),
    }),
    api('POST /teams/:id/google-drive', {
      name: 'linkDrive',
      summary: 'Link a shared drive, a folder or a file to a team, or ask an Admin to',
      access: access.teamToLink,
      body: driveLink,
      response: link,
      status: 201,
      countsFailures: true,
      handle: ({ actor, subject, body }) => linkAs(workspace, actor, subject.id, body),
    }),
    api('GET /workspace/requests', {
      name: 'requests',
      summary: 'List the links that wait for approval',
      access: access.admin,
      response: link.array().readonly(),
      handle: () => workspace.requests(),
    }),
    api('POST /workspace/links/:id/approve', {
      name: 'approveLink',
      summary: 'Approve a link',
      access: access.request,
      response: link,
      countsFailures: true,
      handle: ({ actor, subject }) => workspace.approveLink(actor.id, subject.id),
    }),
    api('DELETE /workspace/links/:id', {
      name: 'unlink',
      summary: 'End a link, or drop the request for one',
      access: access.link,
      handle: ({ actor, subject }) => workspace.unlink(actor.id, subject.id),
    }),
    api('GET /workspace/resources', {
      name: 'listResources',
      summary: 'List the linked groups and folders',
      access: access.admin,
      query: resourceQuery,
      response: pageSchema(resource),
      handle: ({ query }) => workspace.listResources(query),
    }),
    api('GET /workspace/resources/:id', {
      name: 'getResource',
      summary: 'Get a linked group or folder',
      access: access.resource,
      response: resource,
      handle: async ({ subject }) => subject,
    }),
    api('GET /workspace/resources/:id/preview', {
      name: 'preview',
      summary: 'Ask Google what would change',
      access: access.resource,
      response: preview,
      handle: ({ subject }) => workspace.preview(subject.id),
    }),
    api('POST /workspace/resources/:id/sync', {
      name: 'sync',
      summary: 'Make the changes now, whatever the mode',
      access: access.resource,
      body: manualRun,
      response: runResult,
      countsFailures: true,
      handle: ({ actor, subject, body }) => workspace.sync(actor.id, subject.id, body),
    }),
    api('POST /workspace/resources/:id/requeue', {
      name: 'requeue',
      summary: 'Try again what was given up on, and the rejected addresses',
      access: access.resource,
      handle: ({ actor, subject }) => workspace.requeue(actor.id, subject.id),
    }),
    api('POST /workspace/resources/:id/accept-settings', {
      name: 'acceptSettings',
      summary: 'Take changed settings as the right ones',
      access: access.resource,
      handle: ({ actor, subject }) => workspace.acceptSettings(actor.id, subject.id),
    }),
    api('POST /workspace/resources/:id/restore-settings', {
      name: 'restoreSettings',
      summary: 'Put changed settings back at Google',
      access: access.resource,
      countsFailures: true,
      handle: ({ actor, subject }) => workspace.restoreSettings(actor.id, subject.id),
    }),
    api('DELETE /workspace/resources/:id', {
      name: 'forget',
      summary: 'Stop trying to take people off what no team has',
      access: access.resource,
      handle: ({ actor, subject }) => workspace.forget(actor.id, subject.id),
    }),
  ];
}
