import { type Access, type Outcome, type PageContext, type PageRoute, page, textOf, view } from '../kernel/index.ts';
import type { Services } from './access.ts';

const unsubscribeView = view<{ readonly text: string; readonly action: string | false }>('notifications/unsubscribe');

/** Opening it changes nothing, since scanners open every link. A mailbox's own button posts here (RFC 8058). */
export function unsubscribePage({ notifications }: Services): PageRoute {
  const bySecret: Access<unknown, undefined> = {
    needsSignIn: false,
    admit: (_actor, { secret }) => notifications.readUnsubscribe(secret),
  };

  async function show({ t, params, path }: Pick<PageContext, 't' | 'params' | 'path'>): Promise<Outcome> {
    const { kind, subscribed } = await notifications.readUnsubscribe(params.secret);
    const category = t(`notification.kind.${kind}`);
    const text = t(subscribed ? 'notification.unsubscribeIntro' : 'notification.unsubscribed', { category });
    return {
      title: t('notification.unsubscribe'),
      narrow: true,
      main: [unsubscribeView({ text, action: subscribed && path })],
    };
  }

  return {
    ...page('/unsubscribe/:secret', bySecret, show),
    bySecret: true,
    async post(context) {
      await notifications.unsubscribe(
        context.params.secret,
        textOf(context.body, 'List-Unsubscribe') ? 'oneClick' : 'link',
      );
      return show(context);
    },
  };
}
