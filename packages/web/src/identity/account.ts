import {
  type Credential,
  type CredentialKind,
  newToken,
  passwordChange,
} from '@guildhall/application/contracts/identity';
import { hasAddress, isActive } from '@guildhall/application/contracts/people';
import { identityPolicy } from '@guildhall/application/identity';
import { maximumPageSize } from '@guildhall/application/kernel';
import {
  action,
  confirmation,
  form,
  fresh,
  listCard,
  modal,
  type PageContext,
  type PageRoute,
  type Panel,
  page,
  post,
  redirect,
  secretCard,
  signedIn,
  type View,
} from '../kernel/index.ts';
import { type IdentityAccess, mayHoldLink, passwordLinkUrl, type Services } from './access.ts';

const labelOf = ({ t }: PageContext, { label }: Credential): string => label || t('identity.unknownDevice');

export function accountPages({ identity }: Services, access: IdentityAccess): PageRoute[] {
  async function credentialsCard(context: PageContext, kind: CredentialKind): Promise<View> {
    const { t, actor, credentialId } = context;
    const { rows } = await identity.listCredentials(actor.id, { kind, limit: maximumPageSize });
    return listCard({
      title: t(`identity.${kind}.title`),
      empty: t(`identity.${kind}.empty`),
      actions: [kind === 'token' && modal(t('identity.newToken'), '/account/tokens/new', { icon: 'plus' })],
      items: rows.map((credential) => ({
        title: { text: labelOf(context, credential) },
        details: [
          { text: context.dateTime(credential.createdAt), muted: true },
          !!credential.readOnly && { text: t('identity.field.readOnly'), badge: 'secondary' },
          kind === 'token' &&
            !!credential.expiresAt && { text: t('identity.until', { when: context.dateTime(credential.expiresAt) }) },
          credential.id === credentialId && { text: t('identity.thisDevice'), badge: 'green' },
        ],
        actions: [
          credential.id !== credentialId &&
            modal(t('identity.revoke'), `/account/credentials/${credential.id}/revoke`, { tone: 'danger' }),
        ],
      })),
    });
  }

  return [
    page('/account', signedIn, async (context) => ({
      title: context.t('identity.security'),
      actions: [modal(context.t('identity.changePassword'), '/account/password', { icon: 'key' })],
      main: [...(await context.panels('account', context.actor.id)), await credentialsCard(context, 'session')],
      aside: [await credentialsCard(context, 'token')],
    })),

    form('/account/password', {
      access: signedIn,
      entity: 'identity',
      schema: passwordChange,
      countsFailures: true,
      describe: ({ t }) => ({
        title: t('identity.changePassword'),
        intro: t('identity.changePasswordIntro'),
        cancel: '/account',
        fields: {
          currentPassword: { type: 'password', autocomplete: 'current-password' },
          newPassword: { type: 'password', autocomplete: 'new-password' },
        },
      }),
      async submit({ actor, credentialId, t }, _, input) {
        await identity.changePassword(actor.id, input, credentialId);
        return redirect('/account', t('identity.passwordSaved'));
      },
    }),

    form('/account/tokens/new', {
      access: fresh(signedIn),
      entity: 'identity',
      schema: newToken,
      describe: ({ t }) => ({
        title: t('identity.newToken'),
        submit: t('form.create'),
        cancel: '/account',
        fields: { label: {}, days: { type: 'integer' }, readOnly: { type: 'checkbox' } },
      }),
      async submit({ actor, t }, _, input) {
        const { secret, label } = await identity.createToken(actor.id, actor.id, input);
        const card = secretCard({ intro: t('identity.copyToken'), label, secret, back: '/account' });
        return { title: t('identity.tokenCreated'), narrow: true, main: [card] };
      },
    }),

    confirmation('/account/credentials/:id/revoke', {
      access: access.ownCredential,
      describe: (context, credential) => ({
        title: context.t('identity.revokeTitle', { label: labelOf(context, credential) }),
        intro: context.t(`identity.${credential.kind}.revokeIntro`),
        submit: context.t('identity.revoke'),
        cancel: '/account',
      }),
      async submit({ actor, t }, { id }) {
        await identity.revoke(actor.id, id);
        return redirect('/account', t('identity.revoked'));
      },
    }),

    action('/people/:id/invite', access.invite, ({ actor, t }, { id, name }) =>
      identity.invite(actor.id, id).then(() => t('identity.invited', { name })),
    ),

    confirmation('/people/:id/password-link', {
      access: access.issueLink,
      describe: ({ t }, { id, name }) => ({
        title: t('identity.passwordLink'),
        intro: t('identity.passwordLinkIntro', { name }),
        submit: t('form.create'),
        danger: false,
        cancel: `/people/${id}`,
      }),
      async submit({ actor, baseUrl, dateTime, t }, { id, name }) {
        const { secret, expiresAt } = await identity.issuePasswordLink(actor.id, id);
        const intro = t('identity.copyLink', { name, until: dateTime(expiresAt) });
        const card = secretCard({
          intro,
          label: t('identity.passwordLink'),
          secret: passwordLinkUrl(baseUrl, secret),
          back: `/people/${id}`,
        });
        return { title: t('identity.passwordLink'), narrow: true, main: [card] };
      },
    }),
  ];
}

/** On a person's page, for those who can give them a way in. */
export function accountPanel(services: Services): Panel {
  const { identity, people } = services;
  return {
    slot: 'personAside',
    order: 30,
    async load({ actor, t }, id) {
      const person = await people.find(id);
      if (!person || !isActive(person) || !identityPolicy.invite(actor) || id === actor.id) return undefined;
      if (!hasAddress(person))
        return listCard({ title: t('identity.account'), items: [], empty: t('person.hasNoAddress') });
      const offersLink = await mayHoldLink(services, actor, id);
      return listCard({
        title: t('identity.account'),
        items: [],
        empty: t((await identity.hasAccount(id)) ? 'identity.hasAccount' : 'identity.noAccount'),
        actions: [
          post(t('identity.invite'), `/people/${id}/invite`, { icon: 'mail' }),
          offersLink && modal(t('identity.passwordLink'), `/people/${id}/password-link`, { icon: 'link' }),
        ],
      });
    },
  };
}
