import { passwordChoice, signInInput } from '@guildhall/application/contracts/identity';
import { action, anyone, form, members, type PageRoute, redirect } from '../kernel/index.ts';
import type { IdentityAccess, Services } from './access.ts';

export function signInPages({ identity, organisation }: Services, access: IdentityAccess): PageRoute[] {
  return [
    form('/sign-in', {
      access: anyone,
      entity: 'identity',
      schema: signInInput,
      countsFailures: true,
      describe: async ({ t }) => ({
        title: t('identity.signIn'),
        intro: t((await organisation.get()).signUpOpen ? 'identity.signUpOpen' : 'identity.signUpClosed'),
        submit: t('identity.signIn'),
        fields: [
          { name: 'email', type: 'email', autocomplete: 'username' },
          { name: 'password', type: 'password', autocomplete: 'current-password' },
        ],
      }),
      async submit({ back = '/', origin }, _, input) {
        return { to: back, cookies: { session: (await identity.signIn(input, origin)).secret } };
      },
    }),

    action('/sign-out', members, async ({ actor, credentialId = '', t }) => {
      await identity.revoke(actor.id, credentialId);
      return { ...redirect('/sign-in', t('identity.signedOut')), cookies: { session: null } };
    }),

    form('/password/:secret', {
      access: access.holdsLink,
      entity: 'identity',
      schema: passwordChoice,
      describe: ({ t }) => ({
        title: t('identity.choosePassword'),
        submit: t('identity.saveAndSignIn'),
        fields: [{ name: 'newPassword', type: 'password', autocomplete: 'new-password' }],
      }),
      async submit({ params, origin, t }, _, input) {
        const { secret } = await identity.redeemPasswordLink(params.secret, input, origin.device);
        return { ...redirect('/', t('identity.passwordSaved')), cookies: { session: secret } };
      },
    }),
  ];
}
