import {
  credential,
  credentialQuery,
  issuedCredential,
  newToken,
  passwordChange,
  passwordChoice,
  signInInput,
} from '@guildhall/application/contracts/identity';
import { field, pageSchema } from '@guildhall/application/kernel';
import { z } from 'zod';
import { type ApiRoute, allow, anyone, api, fresh, signedIn } from '../kernel/index.ts';
import { checkLink, type IdentityAccess, passwordLinkUrl, type Services } from './access.ts';

export function identityApi(services: Services, access: IdentityAccess): ApiRoute[] {
  const { identity } = services;
  return [
    api('POST /sign-ins', {
      name: 'signIn',
      summary: 'Sign in. The secret works as a bearer token for 30 days',
      access: anyone,
      countsFailures: true,
      body: signInInput,
      response: issuedCredential,
      status: 201,
      handle: ({ body, origin }) => identity.signIn(body, origin()),
    }),
    api('POST /tokens', {
      name: 'createToken',
      summary: 'Make an API token that acts as you',
      access: fresh(signedIn),
      body: newToken,
      response: issuedCredential,
      status: 201,
      async handle({ actor, body, credentialId = '' }) {
        const { kind, expiresAt } = await identity.getCredential(credentialId);
        allow(kind === 'session' || expiresAt === null, 'identity.tokenExpires');
        return identity.createToken(actor.id, actor.id, body);
      },
    }),
    api('GET /credentials', {
      name: 'listCredentials',
      summary: 'List your sign-ins and tokens',
      access: signedIn,
      query: credentialQuery,
      response: pageSchema(credential),
      handle: ({ actor, query }) => identity.listCredentials(actor.id, query),
    }),
    api('DELETE /credentials/:id', {
      name: 'revoke',
      summary: 'End one of your sign-ins, or revoke one of your tokens',
      access: access.ownCredential,
      handle: ({ actor, subject }) => identity.revoke(actor.id, subject.id),
    }),
    api('PUT /me/password', {
      name: 'changePassword',
      summary: 'Change your password, which ends your other sign-ins',
      access: signedIn,
      countsFailures: true,
      body: passwordChange,
      handle: ({ actor, body, credentialId }) => identity.changePassword(actor.id, body, credentialId),
    }),
    api('POST /people/:id/password-links', {
      name: 'issuePasswordLink',
      summary: 'Make a link with which someone sets their password',
      access: access.issueLink,
      response: z.object({ url: z.string(), secret: z.string(), expiresAt: field.instant }),
      status: 201,
      async handle({ actor, subject, baseUrl }) {
        const link = await identity.issuePasswordLink(actor.id, subject.id);
        return { ...link, url: passwordLinkUrl(baseUrl(), link.secret) };
      },
    }),
    api('POST /passwords', {
      name: 'redeemPasswordLink',
      summary: 'Set a password with the secret from a password link, and sign in',
      access: anyone,
      body: passwordChoice.extend({ secret: z.string().max(200) }),
      response: issuedCredential,
      status: 201,
      async handle({ body: { secret, ...choice }, origin }) {
        await checkLink(services, 'password', secret);
        return identity.redeemPasswordLink(secret, choice, origin().device);
      },
    }),
  ];
}
