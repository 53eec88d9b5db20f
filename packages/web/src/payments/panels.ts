import type { Bill } from '@guildhall/application/contracts/payments';
import { paymentsPolicy } from '@guildhall/application/payments';
import { listCard, type PageContext, type Panel, urgent, type View } from '../kernel/index.ts';
import type { Services } from './access.ts';
import { balanceCell, billCell, payAction, stateCell, subjectOf } from './cells.ts';

export function billPanels({ payments }: Services): Panel[] {
  async function card(
    context: PageContext,
    title: string,
    bills: readonly Bill[],
    more?: string,
  ): Promise<View | undefined> {
    if (bills.length === 0) return undefined;
    const today = await payments.today();
    return listCard({
      title: context.t(title),
      items: bills.map((bill) => ({
        title: billCell(context, bill),
        details: [
          { text: subjectOf(context, bill), muted: true },
          balanceCell(context, bill),
          stateCell(context, bill, today),
        ],
        actions: [bill.personId === context.actor.id && payAction(context, bill)],
      })),
      more: more !== undefined && { text: context.t('bill.seeAll'), href: more },
      empty: '',
    });
  }
  const few = { limit: 5, countUpTo: 5 };

  return [
    {
      slot: 'home',
      order: 16,
      async load(context) {
        const { rows } = await payments.list({ ...few, personId: context.actor.id, standing: 'open' });
        const today = await payments.today();
        const isOverdue = rows.some(({ dueOn }) => dueOn !== null && dueOn < today);
        return urgent(await card(context, 'bill.toPay', rows, '/my-bills'), isOverdue);
      },
    },
    {
      slot: 'person',
      order: 70,
      async load(context, personId) {
        const isOwn = personId === context.actor.id;
        if (!isOwn && !paymentsPolicy.readAll(context.actor)) return undefined;
        return card(
          context,
          'bill.plural',
          (await payments.list({ ...few, personId })).rows,
          isOwn ? '/my-bills' : `/bills?standing=&personId=${personId}`,
        );
      },
    },
    {
      slot: 'billed',
      order: 10,
      async load(context, originId) {
        const bill = await payments.findFor(originId);
        return card(context, 'bill.field.number', bill && paymentsPolicy.see(context.actor, bill) ? [bill] : []);
      },
    },
  ];
}
