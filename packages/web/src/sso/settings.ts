import { providerSettings, providerStatus } from '@guildhall/application/contracts/sso';
import { type ApiRoute, api, confirmation, form, type PageRoute, redirect } from '../kernel/index.ts';
import { changeProvider, redirectUriAt, type Services, seeProvider } from './access.ts';

export function settingsPages({ sso }: Services): PageRoute[] {
  return [
    form('/single-sign-on', {
      access: changeProvider,
      entity: 'sso',
      schema: providerSettings,
      // It speaks to the provider, so it must not hold a transaction.
      countsFailures: true,
      async describe({ t, baseUrl }) {
        const { provider } = await sso.getProvider();
        return {
          title: t('sso.title'),
          intro: t(provider?.isSecretReadable === false ? 'sso.unreadable' : 'sso.intro', {
            uri: redirectUriAt(baseUrl),
          }),
          cancel: '/account',
          values: provider ?? {},
          fields: {
            label: {},
            issuer: {},
            clientId: { autocomplete: 'off' },
            clientSecret: { type: 'password', optional: true, autocomplete: 'new-password' },
            trustedDomain: {},
          },
          links: [!!provider && { text: t('sso.remove'), href: '/single-sign-on/delete' }],
        };
      },
      async submit({ actor, t }, _, input) {
        await sso.setProvider(actor.id, input);
        return redirect('/account', t('form.saved'));
      },
    }),

    confirmation('/single-sign-on/delete', {
      access: changeProvider,
      describe: ({ t }) => ({
        title: t('sso.remove'),
        intro: t('sso.removeIntro'),
        submit: t('form.delete'),
        cancel: '/account',
      }),
      async submit({ actor, t }) {
        await sso.removeProvider(actor.id);
        return redirect('/account', t('action.sso.providerRemoved'));
      },
    }),
  ];
}

export function settingsApi({ sso }: Services): ApiRoute[] {
  return [
    api('GET /single-sign-on', {
      name: 'getProvider',
      summary: 'Read the OpenID Connect provider, without its secret',
      access: seeProvider,
      response: providerStatus,
      handle: () => sso.getProvider(),
    }),
    api('PUT /single-sign-on', {
      name: 'setProvider',
      summary: 'Set the provider. Another issuer ends every connection',
      access: changeProvider,
      countsFailures: true,
      body: providerSettings,
      response: providerStatus,
      handle: ({ actor, body }) => sso.setProvider(actor.id, body),
    }),
    api('DELETE /single-sign-on', {
      name: 'removeProvider',
      summary: 'Forget the provider, and every connection to it',
      access: changeProvider,
      handle: ({ actor }) => sso.removeProvider(actor.id),
    }),
  ];
}
