import { codeInput, passkeyAnswer, takesPasskeys } from '@guildhall/application/contracts/factors';
import { enter, entering, form, type PageRoute } from '../kernel/index.ts';
import type { Services } from './access.ts';
import { passkeyField } from './passkey-field.ts';

export function signInPages({ factors }: Services): PageRoute[] {
  return [
    form('/sign-in/code', {
      access: entering,
      entity: 'factor',
      schema: codeInput,
      countsFailures: true,
      describe: ({ t, baseUrl, back = '/' }) => ({
        title: t('factor.secondStep'),
        intro: t('factor.secondStepIntro'),
        submit: t('identity.signIn'),
        fields: { code: { autocomplete: 'one-time-code' } },
        links: [
          takesPasskeys(baseUrl) && {
            text: t('factor.signInByPasskey'),
            href: `/sign-in/passkey?back=${encodeURIComponent(back)}`,
          },
          { text: t('factor.startAgain'), href: '/sign-in' },
        ],
      }),
      submit: async (context, _, input) =>
        enter(context, await factors.completeSignIn(context.pending ?? '', input, context.origin)),
    }),

    form('/sign-in/passkey', {
      access: entering,
      entity: 'factor',
      schema: passkeyAnswer,
      async describe(context, _, refusal) {
        const { t, baseUrl } = context;
        const fits = takesPasskeys(baseUrl);
        return {
          title: t('factor.signInByPasskey'),
          intro: t(fits ? 'factor.passkeyIntro' : 'factor.needsHostName'),
          submit: t('factor.continue'),
          fields: { answer: fits && (await passkeyField(context, refusal, () => factors.beginSignIn(baseUrl))) },
          links: [{ text: t('factor.startAgain'), href: '/sign-in' }],
        };
      },
      submit: async (context, _, input) => enter(context, await factors.signIn(context.baseUrl, input, context.origin)),
    }),
  ];
}
