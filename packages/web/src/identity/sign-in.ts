import { takesPasskeys } from '@guildhall/application/contracts/factors';
import { passwordChoice, signInInput } from '@guildhall/application/contracts/identity';
import { action, enter, entering, form, type PageRoute, redirect, signedIn } from '../kernel/index.ts';
import type { IdentityAccess, Services } from './access.ts';
import { captchaField } from './captcha-field.ts';

export function signInPages({ identity, organisation, sso }: Services, access: IdentityAccess): PageRoute[] {
  return [
    form('/sign-in', {
      access: entering,
      entity: 'identity',
      schema: signInInput,
      countsFailures: true,
      async describe(context, _, refusal) {
        const { t, body, actor, back, baseUrl } = context;
        const [provider, onward] = [await sso.label(), back ? `?back=${encodeURIComponent(back)}` : ''];
        const { signUpOpen } = await organisation.get();
        const needsCaptcha = refusal === 'identity.captchaNeeded' || 'captcha' in body;
        return {
          title: t('identity.signIn'),
          intro: actor && back ? t('error.signInStale') : undefined,
          submit: t('identity.signIn'),
          fields: {
            email: { type: 'email', autocomplete: 'username' },
            password: { type: 'password', autocomplete: 'current-password' },
            captcha: needsCaptcha && captchaField(context),
          },
          links: [
            takesPasskeys(baseUrl) && { text: t('factor.signInByPasskey'), href: `/sign-in/passkey${onward}` },
            !!provider && { text: t('sso.signInWith', { provider }), href: `/sign-in/provider${onward}` },
            { text: t('identity.mailMeALink'), href: '/sign-in/link' },
            { text: t('identity.forgotPassword'), href: '/sign-in/link?purpose=reset' },
            signUpOpen && { text: t('identity.signUp'), href: '/sign-up' },
          ],
        };
      },
      submit: async (context, _, input) => enter(context, await identity.signIn(input, context.origin)),
    }),

    action('/sign-out', { ...signedIn, beforeFactor: true }, async ({ actor, credentialId = '', t }) => {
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
        const issued = await identity.redeemPasswordLink(params.secret, input, origin);
        return { ...redirect('/', t('identity.passwordSaved')), ...enter({ back: '/' }, issued) };
      },
    }),
  ];
}
