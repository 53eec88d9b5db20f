import { newWebhook, webhookChanges } from '@guildhall/application/contracts/webhooks';
import {
  confirmation,
  deletion,
  type Fields,
  form,
  type Outcome,
  type PageRoute,
  type Reader,
  redirect,
  secretCard,
  sortedOptions,
} from '../kernel/index.ts';
import { hostOf, type Services, type WebhooksAccess } from './access.ts';

const kindName = ({ t, has }: Reader, kind: string): string => (has(`${kind}.kind`) ? t(`${kind}.kind`) : kind);

export const kindsText = (reader: Reader, kinds: readonly string[]): string =>
  reader.list(kinds.map((kind) => kindName(reader, kind)));

function secretPage({ t }: Reader, { id, secret }: { readonly id: string; readonly secret: string }): Outcome {
  const card = secretCard({
    intro: t('webhook.secretIntro'),
    label: t('webhook.secret'),
    secret,
    back: `/webhooks/${id}`,
  });
  return { title: t('webhook.secret'), narrow: true, main: [card] };
}

export function webhookForms({ webhooks }: Services, access: WebhooksAccess): PageRoute[] {
  async function fields(reader: Reader, chosen: readonly string[] = []): Promise<Fields<typeof newWebhook>> {
    const kinds = new Set([...(await webhooks.kinds()), ...chosen]);
    const options = [...kinds].map((value) => ({ value, label: kindName(reader, value) }));
    return { url: { autocomplete: 'off' }, kinds: { type: 'checkboxes', options: sortedOptions(reader, options) } };
  }

  return [
    form('/webhooks/new', {
      access: access.add,
      entity: 'webhook',
      schema: newWebhook,
      describe: async (context) => ({
        title: context.t('webhook.new'),
        submit: context.t('form.create'),
        cancel: '/webhooks',
        fields: await fields(context),
      }),
      submit: async (context, _, input) => secretPage(context, await webhooks.create(context.actor.id, input)),
    }),

    form('/webhooks/:id/edit', {
      access: access.redirect,
      entity: 'webhook',
      schema: webhookChanges,
      describe: async (context, webhook) => ({
        title: hostOf(webhook),
        cancel: `/webhooks/${webhook.id}`,
        values: webhook,
        fields: { ...(await fields(context, webhook.kinds)), paused: { type: 'checkbox' } },
      }),
      async submit({ actor, t }, { id }, changes) {
        await webhooks.update(actor.id, id, changes);
        return redirect(`/webhooks/${id}`, t('form.saved'));
      },
    }),

    confirmation('/webhooks/:id/secret', {
      access: access.redirect,
      describe: ({ t }, { id }) => ({
        title: t('webhook.renew'),
        intro: t('webhook.renewIntro'),
        submit: t('webhook.renew'),
        cancel: `/webhooks/${id}`,
      }),
      submit: async (context, { id }) => secretPage(context, await webhooks.renewSecret(context.actor.id, id)),
    }),

    deletion('/webhooks/:id', {
      access: access.manage,
      intro: 'webhook.deleteIntro',
      name: hostOf,
      remove: webhooks.delete,
      next: '/webhooks',
    }),
  ];
}
