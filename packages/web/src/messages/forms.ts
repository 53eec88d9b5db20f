import { dispatch, type Mailing, mailing, newMailing } from '@guildhall/application/contracts/messages';
import { field } from '@guildhall/application/kernel';
import { messagesPolicy } from '@guildhall/application/messages';
import { z } from 'zod';
import {
  action,
  codeOptions,
  confirmation,
  deletion,
  type Fields,
  form,
  type PageContext,
  type PageRoute,
  redirect,
  sortedOptions,
  textOf,
} from '../kernel/index.ts';
import type { MessagesAccess, Services } from './access.ts';
import { audienceOptions, keyOf, targetOf } from './audiences.ts';

const target = newMailing.pick({ audience: true, targetId: true });
const to = z
  .string()
  .min(1, { abort: true })
  .refine((key) => target.safeParse(targetOf(key)).success, 'mailing.closedAudience');
const composition = newMailing
  .omit({ audience: true, targetId: true })
  .extend({ to, category: mailing.shape.category, version: field.version.optional() });

type Addressing = Pick<Mailing, 'audience' | 'targetId' | 'personIds'>;

/** What the page that led here has chosen. Once the form is sent, its own fields say that. */
function chosenBefore({ query, body }: PageContext): Addressing | undefined {
  const personIds = [body.personIds ?? query.id ?? []].flat().filter((id) => field.id.safeParse(id).success);
  const key = textOf(body, 'to') || (personIds.length > 0 ? 'people' : textOf(query, 'to'));
  return to.safeParse(key).success ? { ...targetOf(key), personIds } : undefined;
}

export function messageForms(services: Services, access: MessagesAccess): PageRoute[] {
  const { messages, people } = services;

  async function fields(context: PageContext, chosen: Addressing | undefined): Promise<Fields<typeof composition>> {
    const ticked = (await people.getByIds(chosen?.personIds ?? [])).filter(
      ({ admission }) => admission === 'admitted' || messagesPolicy.writeToAnyone(context.actor),
    );
    const names = ticked.map(({ id, name }) => ({ value: id, label: name }));
    return {
      to: { type: 'select', options: await audienceOptions(services, context, chosen) },
      personIds: names.length > 0 && { type: 'checkboxes', options: sortedOptions(context, names) },
      subject: {},
      body: { type: 'textarea', rows: 12 },
      category: { type: 'select', options: codeOptions(context, 'mailing.category', mailing.shape.category.options) },
    };
  }

  return [
    form('/messages/new', {
      access: access.write,
      entity: 'mailing',
      schema: composition,
      async describe(context) {
        const chosen = chosenBefore(context);
        return {
          title: context.t('mailing.new'),
          submit: context.t('mailing.saveAndPreview'),
          cancel: '/messages',
          fields: await fields(context, chosen),
          values: { to: chosen && keyOf(chosen), personIds: chosen?.personIds, category: 'messages' },
        };
      },
      async submit({ actor, t }, _, { to: key, version: _version, ...input }) {
        const { id } = await messages.create(actor.id, { ...input, ...targetOf(key) });
        return redirect(`/messages/${id}`, t('mailing.draftSaved'));
      },
    }),

    form('/messages/:id/edit', {
      access: access.own,
      entity: 'mailing',
      schema: composition,
      describe: async (context, saved) => ({
        title: context.t('mailing.edit'),
        submit: context.t('mailing.saveAndPreview'),
        cancel: `/messages/${saved.id}`,
        fields: await fields(context, saved),
        values: { ...saved, to: keyOf(saved) },
      }),
      async submit({ actor, t }, { id }, { to: key, ...changes }) {
        await messages.update(actor.id, id, { ...changes, ...targetOf(key) });
        return redirect(`/messages/${id}`, t('form.saved'));
      },
    }),

    form('/messages/:id/send', {
      access: access.own,
      entity: 'mailing',
      schema: dispatch,
      async describe({ t }, saved) {
        const { outcomes } = await messages.progress(saved.id);
        const count = outcomes.find(({ outcome }) => outcome === 'reachable')?.count ?? 0;
        return {
          title: t('mailing.sendTitle', { subject: saved.subject }),
          intro: t('mailing.sendIntro', { count }),
          submit: t('mailing.send'),
          cancel: `/messages/${saved.id}`,
          fields: { sendAt: { type: 'datetime' } },
          values: saved,
        };
      },
      async submit({ actor, t, dateTime }, { id }, input) {
        await messages.send(actor.id, id, input);
        const notice = input.sendAt
          ? t('mailing.scheduledFor', { when: dateTime(input.sendAt) })
          : t('mailing.sentNotice');
        return redirect(`/messages/${id}`, notice);
      },
    }),

    action('/messages/:id/test', access.own, ({ t }, { id }) =>
      messages.sendTest(id).then(() => t('mailing.testNotice')),
    ),

    action('/messages/:id/unschedule', access.own, ({ actor, t }, { id }) =>
      messages.unschedule(actor.id, id).then(() => t('mailing.unscheduledNotice')),
    ),

    confirmation('/messages/:id/stop', {
      access: access.own,
      describe: ({ t }, { id, subject }) => ({
        title: t('mailing.stopTitle', { subject }),
        intro: t('mailing.stopIntro'),
        submit: t('mailing.stop'),
        cancel: `/messages/${id}`,
      }),
      async submit({ actor, t }, { id }) {
        await messages.stop(actor.id, id);
        return redirect(`/messages/${id}`, t('mailing.stoppedNotice'));
      },
    }),

    deletion('/messages/:id', {
      access: access.own,
      intro: 'mailing.deleteIntro',
      name: ({ subject }) => subject,
      remove: messages.delete,
      next: '/messages',
    }),
  ];
}
