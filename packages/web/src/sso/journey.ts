import type { Departure } from '@guildhall/application/contracts/sso';
import { ssoPolicy } from '@guildhall/application/sso';
import { type Actor, RuleViolation } from '@guildhall/domain/kernel';
import {
  action,
  alertCard,
  enter,
  entering,
  fresh,
  link,
  listCard,
  type Outcome,
  type PageContext,
  type PageRoute,
  type Panel,
  page,
  post,
  redirect,
  signedIn,
} from '../kernel/index.ts';
import { redirectUriAt, type Services } from './access.ts';

type Context = PageContext<Actor | undefined>;

/** A refusal shows its cause, and the way back to where the journey began. */
async function orExplain({ actor, t }: Context, step: Promise<Outcome>): Promise<Outcome> {
  try {
    return await step;
  } catch (error) {
    if (!(error instanceof RuleViolation)) throw error;
    const parent = actor
      ? { text: t('identity.security'), href: '/account' }
      : { text: t('identity.signIn'), href: '/sign-in' };
    return { title: t('sso.title'), parent, main: [alertCard({ text: t(error.code, error.params) })] };
  }
}

/** These are links and not forms, since a page's policy lets a form lead to this site alone. */
export function journeyPages({ sso }: Services): PageRoute[] {
  async function depart({ baseUrl }: Context, departure: Omit<Departure, 'redirectUri'>): Promise<Outcome> {
    const { url, ticket } = await sso.depart({ ...departure, redirectUri: redirectUriAt(baseUrl) });
    return { to: url, cookies: { pending: ticket } };
  }

  async function arrive({ pending = '', query, origin, t }: Context): Promise<Outcome> {
    const { back, issued } = await sso.arrive(
      pending,
      String(new URLSearchParams(query as Record<string, string>)),
      origin,
    );
    return issued
      ? enter({ back }, issued)
      : { ...redirect(back, t('action.person.providerConnected')), cookies: { pending: null } };
  }

  return [
    page('/sign-in/provider', entering, (context) =>
      orExplain(context, depart(context, { back: context.back ?? '/', proof: context.actor ? 'renew' : 'any' })),
    ),
    page('/account/provider', fresh(signedIn), (context) =>
      orExplain(context, depart(context, { back: '/account', connecting: context.actor.id })),
    ),
    page('/sign-in/provider/return', entering, (context) => orExplain(context, arrive(context))),
    action('/account/provider/disconnect', signedIn, async ({ actor, t }) => {
      await sso.disconnect(actor.id, actor.id);
      return t('action.person.providerDisconnected');
    }),
  ];
}

export const connectionPanel = ({ sso }: Services): Panel => ({
  slot: 'account',
  order: 2,
  async load({ actor, t, dateTime }) {
    const [provider, configures] = [await sso.label(), ssoPolicy.configure(actor)];
    if (!provider && !configures) return undefined;
    const since = provider && (await sso.connectedAt(actor.id));
    const own = {
      title: { text: provider ?? '' },
      details: [{ text: since ? dateTime(since) : t('sso.unconnected'), muted: true }],
      actions: [
        since ? post(t('sso.disconnect'), '/account/provider/disconnect') : link(t('sso.connect'), '/account/provider'),
      ],
    };
    const actions = [configures && link(t('sso.setUp'), '/single-sign-on')];
    return listCard({ title: t('sso.title'), items: provider ? [own] : [], empty: t('sso.notSetUp'), actions });
  },
});
