import {
  authenticatorSetup,
  codeInput,
  factorStatus,
  recoveryCodes,
  requirement,
} from '@guildhall/application/contracts/factors';
import { issuedCredential } from '@guildhall/application/contracts/identity';
import { z } from 'zod';
import { type ApiRoute, api, entering } from '../kernel/index.ts';
import type { FactorsAccess, Services } from './access.ts';

/** Passkeys are left to pages, since they are bound to this site's address in a browser. */
export function factorsApi({ factors }: Services, access: FactorsAccess): ApiRoute[] {
  return [
    api('POST /sign-ins/code', {
      name: 'completeSignIn',
      summary: 'Finish a sign-in that awaits a second factor, with six digits or a recovery code',
      access: entering,
      countsFailures: true,
      body: codeInput.extend({ secret: z.string().max(200).describe('Of the sign-in that awaits it.') }),
      response: issuedCredential.pick({ secret: true, expiresAt: true }),
      status: 201,
      handle: ({ body: { secret, code }, origin }) => factors.completeSignIn(secret, { code }, origin()),
    }),
    api('GET /me/factors', {
      name: 'statusOf',
      summary: 'List your passkeys and your authenticator',
      access: access.seeOwn,
      response: factorStatus,
      handle: ({ actor }) => factors.statusOf(actor.id),
    }),
    api('POST /me/authenticator-secrets', {
      name: 'beginAuthenticator',
      summary: 'Get a secret for an authenticator app',
      access: access.add,
      response: authenticatorSetup,
      status: 201,
      handle: ({ actor }) => factors.beginAuthenticator(actor.id),
    }),
    api('PUT /me/authenticator', {
      name: 'addAuthenticator',
      summary: 'Confirm that secret with a code. Your first factor ends your other sign-ins',
      access: access.add,
      body: codeInput,
      response: recoveryCodes,
      handle: ({ actor, credentialId, body }) => factors.addAuthenticator({ personId: actor.id, credentialId }, body),
    }),
    api('POST /me/recovery-codes', {
      name: 'renewRecoveryCodes',
      summary: 'Replace your recovery codes',
      access: access.add,
      response: recoveryCodes,
      status: 201,
      handle: ({ actor }) => factors.renewRecoveryCodes(actor.id),
    }),
    api('DELETE /factors/:id', {
      name: 'remove',
      summary: 'Remove one of your factors',
      access: access.remove,
      handle: ({ actor, subject }) => factors.remove(actor.id, subject.id),
    }),
    api('DELETE /people/:id/factors', {
      name: 'reset',
      summary: 'Remove the factors of someone who has lost them',
      access: access.reset,
      handle: async ({ actor, subject }) => void (await factors.reset(actor.id, subject.id)),
    }),
    api('GET /factor-requirement', {
      name: 'requiredRoles',
      summary: 'Read which roles need a second factor',
      access: access.seeRequirement,
      response: requirement,
      handle: async () => ({ roles: [...(await factors.requiredRoles())] }),
    }),
    api('PUT /factor-requirement', {
      name: 'requireFor',
      summary: 'Say which roles need a second factor',
      access: access.require,
      body: requirement,
      handle: ({ actor, body }) => factors.requireFor(actor.id, body),
    }),
  ];
}
