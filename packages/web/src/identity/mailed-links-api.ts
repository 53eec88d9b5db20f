import {
  issuedCredential,
  linkRequest,
  newAddress,
  passwordChoice,
  signUpInput,
} from '@guildhall/application/contracts/identity';
import { z } from 'zod';
import { type ApiRoute, anyone, api, signedIn } from '../kernel/index.ts';
import type { IdentityAccess, Services } from './access.ts';
import { inEvenTime } from './even-time.ts';

const fromLink = z.strictObject({ secret: z.string().max(200).describe('The last part of the mailed link.') });

export function mailedLinksApi({ identity }: Services, access: IdentityAccess): ApiRoute[] {
  return [
    api('POST /people/:id/invitations', {
      name: 'invite',
      summary: 'Mail someone a link to set their password',
      access: access.invite,
      handle: ({ actor, subject }) => identity.invite(actor.id, subject.id),
    }),
    api('POST /captchas', {
      name: 'createCaptcha',
      summary: 'Get an ALTCHA challenge',
      access: anyone,
      response: z.record(z.string(), z.unknown()),
      status: 201,
      handle: () => identity.createCaptcha(),
    }),
    api('POST /sign-ups', {
      name: 'signUp',
      summary: 'Start signing up, which mails a link',
      access: anyone,
      countsFailures: true,
      body: signUpInput,
      handle: ({ body, origin }) => inEvenTime(identity.signUp(body, origin())),
    }),
    api('POST /sign-ups/confirm', {
      name: 'redeemSignUpLink',
      summary: 'Finish signing up, and sign in',
      access: anyone,
      body: fromLink.extend(passwordChoice.shape),
      response: issuedCredential,
      status: 201,
      handle: ({ body: { secret, ...choice }, origin }) => identity.redeemSignUpLink(secret, choice, origin().device),
    }),
    api('POST /sign-in-links', {
      name: 'requestLink',
      summary: 'Mail a link to sign in or to reset the password, if the address has an account',
      access: anyone,
      countsFailures: true,
      body: linkRequest,
      handle: ({ body, origin }) => inEvenTime(identity.requestLink(body, origin())),
    }),
    api('POST /sign-in-links/confirm', {
      name: 'redeemSignInLink',
      summary: 'Sign in with a mailed link',
      access: anyone,
      body: fromLink,
      response: issuedCredential,
      status: 201,
      handle: ({ body, origin }) => identity.redeemSignInLink(body.secret, origin().device),
    }),
    api('POST /me/addresses', {
      name: 'requestAddress',
      summary: 'Mail a link that adds an address to yours',
      access: signedIn,
      body: newAddress,
      handle: ({ actor, body }) => identity.requestAddress(actor.id, body),
    }),
    api('POST /me/addresses/confirm', {
      name: 'redeemAddressLink',
      summary: 'Add the address that a link was mailed to',
      access: signedIn,
      countsFailures: true,
      body: fromLink,
      handle: ({ actor, body }) => identity.redeemAddressLink(actor.id, body.secret),
    }),
  ];
}
