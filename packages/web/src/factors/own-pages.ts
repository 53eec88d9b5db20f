import {
  codeInput,
  type Factor,
  passkeyAnswer,
  type RecoveryCodes,
  takesPasskeys,
} from '@guildhall/application/contracts/factors';
import { factorsPolicy } from '@guildhall/application/factors';
import {
  alertCard,
  confirmation,
  form,
  link,
  listCard,
  modal,
  type Outcome,
  type PageContext,
  type PageRoute,
  page,
  redirect,
  type View,
  view,
} from '../kernel/index.ts';
import type { FactorsAccess, Services } from './access.ts';
import { passkeyField } from './passkey-field.ts';

export const path = '/account/factors';

const setupView = view<Record<'qrCode' | 'secret' | 'uri', string>>('factors/authenticator');
const codesView = view<{ codes: readonly string[] }>('factors/recovery-codes');

const nameOf = ({ t }: PageContext, { kind, label }: Factor): string =>
  [t(`factor.kind.${kind}`), label].filter(Boolean).join(' · ');

const showCodes = ({ t }: PageContext, { recoveryCodes: codes }: RecoveryCodes): Outcome =>
  codes.length > 0
    ? { title: t('factor.recoveryCodes'), narrow: true, main: [codesView({ codes })] }
    : redirect(path, t('form.saved'));

export async function factorsCard({ factors }: Services, context: PageContext): Promise<View> {
  const { t, actor, baseUrl } = context;
  const { factors: own, recoveryCodesLeft: count } = await factors.statusOf(actor.id);
  const items = own.map((each) => ({
    title: { text: nameOf(context, each) },
    details: [{ text: context.dateTime(each.createdAt), muted: true }],
    actions: [modal(t('form.delete'), `${path}/${each.id}/delete`, { tone: 'danger' })],
  }));
  const codes = {
    title: { text: t('factor.recoveryCodes') },
    details: [{ text: t('factor.codesLeft', { count }), muted: true }],
    actions: [link(t('factor.renew'), `${path}/recovery-codes`)],
  };
  return listCard({
    title: t('factor.plural'),
    empty: t('factor.empty'),
    items: own.length > 0 ? [...items, codes] : [],
    actions: [
      takesPasskeys(baseUrl) && link(t('factor.addPasskey'), `${path}/passkey`, { icon: 'fingerprint' }),
      link(t('factor.addAuthenticator'), `${path}/authenticator`, { icon: 'device-mobile' }),
      factorsPolicy.manage(actor) && modal(t('factor.require'), '/factor-requirement'),
    ],
  });
}

export function ownPages(services: Services, access: FactorsAccess): PageRoute[] {
  const { factors } = services;
  const ownerOf = ({ actor, credentialId }: PageContext) => ({ personId: actor.id, credentialId });

  return [
    page(path, access.seeOwn, async (context) => {
      const { t, actor } = context;
      const alerts = (await factors.isLacking(actor)) ? [alertCard({ text: t('error.factorRequired') })] : [];
      const parent = { text: t('identity.security'), href: '/account' };
      return { title: t('factor.secondStep'), parent, main: [...alerts, await factorsCard(services, context)] };
    }),

    form('/account/factors/authenticator', {
      access: access.add,
      entity: 'factor',
      schema: codeInput,
      async describe({ t, actor }) {
        const setup = await factors.beginAuthenticator(actor.id);
        const qrCode = await (await import('qrcode')).default.toDataURL(setup.uri);
        return {
          title: t('factor.addAuthenticator'),
          intro: t('factor.authenticatorIntro'),
          preface: setupView({ ...setup, qrCode }),
          cancel: path,
          fields: { code: { autocomplete: 'one-time-code' } },
        };
      },
      submit: async (context, _, input) => showCodes(context, await factors.addAuthenticator(ownerOf(context), input)),
    }),

    form('/account/factors/passkey', {
      access: access.add,
      entity: 'factor',
      schema: passkeyAnswer,
      async describe(context, _, refusal) {
        const { t, actor, baseUrl } = context;
        const fits = takesPasskeys(baseUrl);
        return {
          title: t('factor.addPasskey'),
          intro: t(fits ? 'factor.passkeyIntro' : 'factor.needsHostName'),
          submit: t('factor.continue'),
          cancel: path,
          fields: {
            answer: fits && (await passkeyField(context, refusal, () => factors.beginPasskey(actor.id, baseUrl))),
          },
        };
      },
      submit: async (context, _, input) =>
        showCodes(context, await factors.addPasskey(ownerOf(context), context.baseUrl, context.origin.device, input)),
    }),

    confirmation('/account/factors/recovery-codes', {
      access: access.add,
      describe: ({ t }) => ({
        title: t('factor.recoveryCodes'),
        intro: t('factor.renewIntro'),
        submit: t('factor.renew'),
        cancel: path,
      }),
      submit: async (context) => showCodes(context, await factors.renewRecoveryCodes(context.actor.id)),
    }),

    confirmation('/account/factors/:id/delete', {
      access: access.remove,
      describe: (context, factor) => ({
        title: nameOf(context, factor),
        intro: context.t('factor.deleteIntro'),
        submit: context.t('form.delete'),
        cancel: path,
      }),
      async submit({ actor, t }, { id }) {
        await factors.remove(actor.id, id);
        return redirect(path, t('action.person.factorRemoved'));
      },
    }),
  ];
}
