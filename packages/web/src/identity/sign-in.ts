import { passwordChoice, signInInput } from '@guildhall/application/contracts/identity';
import { action, anyone, form, type PageRoute, redirect, signedIn } from '../kernel/index.ts';
import type { IdentityAccess, Services } from './access.ts';
import { captchaField } from './captcha-field.ts';

export function signInPages({ identity, organisation }: Services, access: IdentityAccess): PageRoute[] {
  return [
    form('/sign-in', {
      access: anyone,
      entity: 'identity',
      schema: signInInput,
      countsFailures: true,
      async describe(context, _, refusal) {
        const { t, body } = context;
        const { signUpOpen } = await organisation.get();
        const needsCaptcha = refusal === 'identity.captchaNeeded' || 'captcha' in body;
        return {
          title: t('identity.signIn'),
          submit: t('identity.signIn'),
          fields: {
            email: { type: 'email', autocomplete: 'username' },
            password: { type: 'password', autocomplete: 'current-password' },
            captcha: needsCaptcha && captchaField(context),
          },
          links: [
            { text: t('identity.mailMeALink'), href: '/sign-in/link' },
            { text: t('identity.forgotPassword'), href: '/sign-in/link?purpose=reset' },
            signUpOpen && { text: t('identity.signUp'), href: '/sign-up' },
          ],
        };
      },
      async submit({ back = '/', origin }, _, input) {
        return { to: back, cookies: { session: (await identity.signIn(input, origin)).secret } };
      },
    }),

    action('/sign-out', signedIn, async ({ actor, credentialId = '', t }) => {
      await identity.revoke(actor.id, credentialId);
      return { ...redirect('/sign-in', t('identity.signedOut')), cookies: { session: null } };
    }),

    form('/password/:secret', {
      access: access.holds('password'),
      entity: 'identity',
      schema: passwordChoice,
      describe: ({ t }) => ({
        title: t('identity.choosePassword'),
        submit: t('identity.saveAndSignIn'),
        fields: { newPassword: { type: 'password', autocomplete: 'new-password' } },
      }),
      async submit({ params, origin, t }, _, input) {
        const { secret } = await identity.redeemPasswordLink(params.secret, input, origin.device);
        return { ...redirect('/', t('identity.passwordSaved')), cookies: { session: secret } };
      },
    }),
  ];
}
