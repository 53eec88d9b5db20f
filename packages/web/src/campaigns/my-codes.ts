import type { Code } from '@guildhall/application/contracts/campaigns';
import { allRows } from '@guildhall/application/kernel';
import { secondsAfter } from '@guildhall/domain/kernel';
import {
  listCard,
  type PageContext,
  type PageRoute,
  type Panel,
  page,
  signedIn,
  type View,
  view,
} from '../kernel/index.ts';
import type { Services } from './access.ts';

const myCodesView = view<{
  readonly codes: readonly { name: string; description: string | null; value: string; redeemed: boolean }[];
}>('campaigns/my-codes');

const newForSeconds: number = 30 * 24 * 60 * 60;

export function myCodesPage({ campaigns }: Services): PageRoute {
  return page('/my-codes', signedIn, async ({ actor, t }) => {
    const held = await allRows((paging) => campaigns.heldBy(actor.id, paging));
    const codes = held.map(({ campaign, value, state }) => ({ ...campaign, value, redeemed: state === 'redeemed' }));
    return { title: t('campaign.myCodes'), narrow: true, main: [myCodesView({ codes })] };
  });
}

export function myCodesPanels({ campaigns }: Services): Panel[] {
  async function card({ actor, t }: PageContext, shows: (code: Code) => boolean): Promise<View | undefined> {
    const { total, rows } = await campaigns.heldBy(actor.id, { limit: 5 });
    const items = rows.filter(shows).map(({ campaign, value, state }) => ({
      title: { text: campaign.name, href: '/my-codes' },
      details: [{ text: value }, state === 'redeemed' && { text: t('campaign.codeState.redeemed'), muted: true }],
    }));
    const more = total > items.length && { text: t('grid.seeAll', { total }), href: '/my-codes' };
    return items.length === 0 ? undefined : listCard({ title: t('campaign.myCodes'), empty: '', items, more });
  }

  return [
    {
      slot: 'homeAside',
      order: 40,
      load(context) {
        const since = secondsAfter(context.now, -newForSeconds);
        return card(context, ({ state, grantedAt }) => state !== 'redeemed' && grantedAt !== null && grantedAt > since);
      },
    },
    {
      slot: 'personAside',
      order: 50,
      load: async (context, personId) => (personId === context.actor.id ? card(context, () => true) : undefined),
    },
  ];
}
