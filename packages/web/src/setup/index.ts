import { type IdentityService, password } from '@guildhall/application/contracts/identity';
import { purposes, type SetupService, setupInput } from '@guildhall/application/contracts/setup';
import { z } from 'zod';
import {
  type Access,
  anyone,
  api,
  codeOptions,
  currencyOptions,
  form,
  redirect,
  timeZoneOptions,
  type WebModule,
} from '../kernel/index.ts';
import { samplesApi, samplesPanel, samplesRemoval } from './sample-data.ts';

export interface Services {
  readonly setup: SetupService;
  readonly identity: IdentityService;
}

// With the password's rule in the schema, a short one is reported along with the other fields.
const input = setupInput.extend({ newPassword: password });

export function setupModule({ setup, identity }: Services): WebModule {
  const linkHolders: Access<unknown, undefined> = {
    needsSignIn: false,
    admit: (_actor, { secret }) => identity.checkLink('setup', secret),
  };
  return {
    panels: [samplesPanel(setup)],
    pages: [
      samplesRemoval(setup),
      form('/setup/:secret', {
        access: linkHolders,
        entity: 'setup',
        schema: input,
        describe: (context) => ({
          title: context.t('setup.title'),
          intro: context.t('setup.intro'),
          submit: context.t('setup.submit'),
          values: { timeZone: 'UTC', currency: 'EUR', purpose: 'everything' },
          fields: {
            organisationName: { autocomplete: 'organization' },
            purpose: { type: 'select', options: codeOptions(context, 'setup.purpose', purposes) },
            timeZone: { type: 'select', options: timeZoneOptions(), half: true },
            currency: { type: 'select', options: currencyOptions(context), half: true },
            name: { autocomplete: 'name', half: true },
            email: { type: 'email', autocomplete: 'username', half: true },
            newPassword: { type: 'password', autocomplete: 'new-password' },
            sampleData: { type: 'checkbox' },
            language: false,
          },
        }),
        async submit({ params, origin, language, t }, _, answers) {
          const { secret } = await setup.complete(params.secret, { ...answers, language }, origin);
          return { ...redirect('/', t('setup.done')), cookies: { session: secret } };
        },
      }),
    ],
    api: [
      samplesApi(setup),
      api('POST /setup', {
        name: 'complete',
        summary: 'Set the site up with the secret from the set-up link, and sign in as its first Admin',
        access: anyone,
        body: input.extend({ secret: z.string().max(200) }),
        response: z.object({ secret: z.string(), expiresAt: z.string().nullable() }),
        status: 201,
        handle: ({ body: { secret, ...answers }, origin }) => setup.complete(secret, answers, origin().device),
      }),
    ],
  };
}
