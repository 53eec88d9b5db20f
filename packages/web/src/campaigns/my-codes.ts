import { allRows } from '@guildhall/application/kernel';
import { secondsAfter } from '@guildhall/domain/kernel';
import { listCard, type PageRoute, type Panel, page, signedIn, view } from '../kernel/index.ts';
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

/** On the home page, while a person has a recent code that they have not used. */
export function newCodesPanel({ campaigns }: Services): Panel {
  return {
    slot: 'homeAside',
    order: 40,
    async load({ actor, now, t }) {
      const since = secondsAfter(now, -newForSeconds);
      const { rows } = await campaigns.heldBy(actor.id, { limit: 5 });
      const items = rows
        .filter(({ state, grantedAt }) => state !== 'redeemed' && grantedAt !== null && grantedAt > since)
        .map(({ campaign, value }) => ({
          title: { text: campaign.name, href: '/my-codes' },
          details: [{ text: value }],
        }));
      return items.length === 0 ? undefined : listCard({ title: t('campaign.myCodes'), empty: '', items });
    },
  };
}
