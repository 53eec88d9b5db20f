import { linkRequest, newAddress, passwordChoice, signUpInput } from '@guildhall/application/contracts/identity';
import { RuleViolation } from '@guildhall/domain/kernel';
import {
  anyone,
  codeOptions,
  confirmation,
  enter,
  form,
  type Outcome,
  type PageRoute,
  page,
  type Reader,
  redirect,
  signedIn,
  view,
} from '../kernel/index.ts';
import type { IdentityAccess, Services } from './access.ts';
import { captchaField } from './captcha-field.ts';
import { inEvenTime } from './even-time.ts';

const sent = view<{ lines: readonly string[] }>('identity/sent');

/** Ways in that go through someone's mailbox. Opening a link only shows a button, so a mail scanner uses nothing up. */
export function mailedLinkPages({ identity, mail }: Services, access: IdentityAccess): PageRoute[] {
  async function checkYourMail({ t }: Reader, text: string): Promise<Outcome> {
    const { configured, paused } = await mail.status();
    const lines = configured && !paused ? [text] : [text, t('identity.mailWaits')];
    return { title: t('identity.checkMail'), narrow: true, main: [sent({ lines })] };
  }

  return [
    page('/captcha', anyone, async () => ({
      file: { type: 'application/json', content: JSON.stringify(await identity.createCaptcha()) },
    })),

    form('/sign-up', {
      access: access.signUpOpen,
      entity: 'identity',
      schema: signUpInput,
      countsFailures: true,
      describe: (context) => ({
        title: context.t('identity.signUp'),
        intro: context.t('identity.signUpIntro'),
        submit: context.t('identity.sendLink'),
        cancel: '/sign-in',
        fields: {
          name: { autocomplete: 'name' },
          email: { type: 'email', autocomplete: 'email' },
          captcha: captchaField(context),
          language: false,
        },
      }),
      async submit(context, _, input) {
        await inEvenTime(identity.signUp({ ...input, language: context.language }, context.origin));
        return checkYourMail(context, context.t('identity.linkSent', { email: input.email }));
      },
    }),

    form('/sign-up/:secret', {
      access: access.holds('signUp'),
      entity: 'identity',
      schema: passwordChoice,
      describe: ({ t }, { email = '' }) => ({
        title: t('identity.choosePassword'),
        intro: t('identity.finishSignUp', { email }),
        submit: t('identity.saveAndSignIn'),
        fields: { newPassword: { type: 'password', autocomplete: 'new-password' } },
      }),
      submit: async ({ params, origin }, _, input) =>
        enter({ back: '/' }, await identity.redeemSignUpLink(params.secret, input, origin)),
    }),

    form('/sign-in/link', {
      access: anyone,
      entity: 'identity',
      schema: linkRequest,
      // It waits, so it must not hold a connection.
      countsFailures: true,
      describe: (context) => ({
        title: context.t('identity.mailMeALink'),
        submit: context.t('identity.sendLink'),
        cancel: '/sign-in',
        values: { purpose: context.query.purpose ?? 'signIn' },
        fields: {
          email: { type: 'email', autocomplete: 'username' },
          purpose: {
            type: 'select',
            options: codeOptions(context, 'identity.purpose', linkRequest.shape.purpose.options),
          },
        },
      }),
      async submit(context, _, input) {
        await inEvenTime(identity.requestLink(input, context.origin));
        return checkYourMail(context, context.t('identity.linkSentIfKnown', { email: input.email }));
      },
    }),

    confirmation('/sign-in/link/:secret', {
      access: access.holds('signIn'),
      describe: ({ t }, { email = '' }) => ({
        title: t('identity.signIn'),
        intro: t('identity.signInAs', { email }),
        submit: t('identity.signIn'),
        danger: false,
      }),
      submit: async ({ params, origin }) =>
        enter({ back: '/' }, await identity.redeemSignInLink(params.secret, origin)),
    }),

    form('/addresses/new', {
      access: signedIn,
      entity: 'identity',
      schema: newAddress,
      describe: ({ t }) => ({
        title: t('identity.addAddress'),
        submit: t('identity.sendLink'),
        cancel: '/account',
        fields: { email: { type: 'email' } },
      }),
      async submit({ actor, t }, _, input) {
        await identity.requestAddress(actor.id, input);
        return redirect('/account', t('identity.linkSent', input));
      },
    }),

    confirmation('/addresses/confirm/:secret', {
      access: { ...access.holds('address'), needsSignIn: true },
      describe: ({ t }, { email = '' }) => ({
        title: t('identity.addAddress'),
        intro: t('identity.confirmAddress', { email }),
        submit: t('form.add'),
        danger: false,
      }),
      async submit({ actor, params, t }) {
        try {
          await identity.redeemAddressLink(actor?.id ?? '', params.secret);
        } catch (error) {
          if (!(error instanceof RuleViolation) || error.code !== 'person.emailTaken') throw error;
          return redirect('/account', t('identity.mergeRequested'));
        }
        return redirect('/account', t('form.saved'));
      },
    }),
  ];
}
