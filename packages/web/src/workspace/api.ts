import { credentials, keyFileBytes, modeChoice, status, testResult } from '@guildhall/application/contracts/workspace';
import { type ApiRoute, api, fresh } from '../kernel/index.ts';
import type { Services, WorkspaceAccess } from './access.ts';

export function connectionApi({ workspace }: Services, access: WorkspaceAccess): ApiRoute[] {
  return [
    api('GET /workspace', {
      name: 'status',
      summary: 'See how Google Workspace is set up, and what last ran',
      access: access.admin,
      response: status,
      handle: () => workspace.status(),
    }),
    api('PUT /workspace/key', {
      name: 'connect',
      summary: "Set the service account's key",
      access: fresh(access.admin),
      body: credentials,
      uploadBytes: keyFileBytes,
      handle: ({ actor, body }) => workspace.connect(actor.id, body),
    }),
    api('DELETE /workspace/key', {
      name: 'disconnect',
      summary: "Remove the service account's key",
      access: access.admin,
      handle: ({ actor }) => workspace.disconnect(actor.id),
    }),
    api('PUT /workspace/modes', {
      name: 'setModes',
      summary: 'Choose what jobs may change at Google',
      access: access.admin,
      body: modeChoice,
      handle: ({ actor, body }) => workspace.setModes(actor.id, body),
    }),
    api('POST /workspace/test', {
      name: 'test',
      summary: "Read something from each of Google's APIs",
      access: access.admin,
      response: testResult.array().readonly(),
      countsFailures: true,
      handle: () => workspace.test(),
    }),
    api('POST /workspace/reconcile', {
      name: 'reconcile',
      summary: 'Start the nightly reconciliation now',
      access: access.admin,
      handle: ({ actor }) => workspace.reconcileSoon(actor.id),
    }),
  ];
}
