import { cardsPolicy } from '@guildhall/application/cards';
import { balanceOf, isOpen } from '@guildhall/application/contracts/payments';
import { listCard, modal, type Panel, post } from '../kernel/index.ts';
import type { Services } from './access.ts';

const tones = { off: 'secondary', test: 'yellow', live: 'green', unreadable: 'red' } as const;

export function cardPanels({ cards, payments }: Services): Panel[] {
  return [
    {
      slot: 'bill',
      order: 10,
      async load({ actor, t, money }, id) {
        const bill = await payments.get(id);
        if (!cardsPolicy.pay(actor, bill) || !isOpen(bill) || !(await cards.takes(bill.currency))) return undefined;
        const item = {
          title: { text: money({ amount: balanceOf(bill), currency: bill.currency }) },
          details: [{ text: t('card.byStripe'), muted: true }],
          actions: [post(t('card.pay'), `/bills/${id}/card`, { icon: 'credit-card', tone: 'primary' })],
        };
        return listCard({ title: t('card.pay'), items: [item], empty: '' });
      },
    },
    {
      slot: 'bill',
      order: 20,
      async load({ actor, t, money }, billId) {
        const paid = cardsPolicy.manage(actor) ? await cards.paymentsOf(billId) : [];
        const items = paid.map((payment) => ({
          title: { text: money(payment) },
          details: payment.refunds.map(({ amount, state }) => ({
            text: `${t(`card.refundState.${state}`)}: ${money({ ...payment, amount })}`,
            muted: true,
          })),
          actions: [payment.refundable > 0 && modal(t('card.refund'), `/card-payments/${payment.id}/refund`)],
        }));
        return items.length > 0 ? listCard({ title: t('card.plural'), items, empty: '' }) : undefined;
      },
    },
    {
      slot: 'bills',
      order: 10,
      async load({ actor, t }) {
        if (!cardsPolicy.manage(actor)) return undefined;
        const { mode, takesWebhooks } = await cards.vendor();
        const isOn = mode === 'test' || mode === 'live';
        return listCard({
          title: t('card.plural'),
          actions: [
            modal(t('card.connect'), '/card-vendor', { icon: 'key' }),
            isOn && post(t('card.poll'), '/card-vendor/poll', { icon: 'refresh' }),
            mode !== 'off' && modal(t('card.disconnect'), '/card-vendor/remove', { tone: 'danger' }),
          ],
          items: [
            {
              title: { text: t('card.kind') },
              details: [
                { text: t(`card.mode.${mode}`), badge: tones[mode] },
                isOn && !takesWebhooks && { text: t('card.noWebhooks'), muted: true },
              ],
            },
          ],
          empty: '',
        });
      },
    },
  ];
}
