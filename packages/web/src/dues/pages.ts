import type { Plan } from '@guildhall/application/contracts/dues';
import { subscriptionQuery } from '@guildhall/application/contracts/dues';
import { duesPolicy } from '@guildhall/application/dues';
import { byId } from '@guildhall/application/kernel';
import { duesStatuses } from '@guildhall/domain/dues';
import {
  choiceFilter,
  factsCard,
  factsOf,
  grid,
  link,
  listCard,
  modal,
  type PageContext,
  type PageRoute,
  page,
  personCell,
  post,
  type View,
} from '../kernel/index.ts';
import type { DuesAccess, Services } from './access.ts';
import { planOptions, statusCells } from './cells.ts';

function plansCard({ t, money, monthDay, actor }: PageContext, plans: readonly Plan[]): View {
  const manages = duesPolicy.manage(actor);
  return listCard({
    title: t('duesPlan.plural'),
    actions: [
      manages &&
        modal(t('duesPlan.new'), '/dues/plans/new', { icon: 'plus', tone: plans.length === 0 ? 'primary' : undefined }),
    ],
    items: plans.map(({ id, name, price, householdPrice, months, yearStarts }) => ({
      title: { text: name },
      details: [
        { text: money(price) },
        {
          text: yearStarts ? t('duesPlan.fixed', { day: monthDay(yearStarts) }) : t('duesPlan.rolling', { months }),
          muted: true,
        },
        householdPrice && { text: `${t('subscription.field.householdRate')}: ${money(householdPrice)}`, muted: true },
      ],
      actions: [manages && modal(t('form.edit'), `/dues/plans/${id}/edit`)],
    })),
    empty: t('duesPlan.empty'),
  });
}

export function duesPages({ dues, people }: Services, access: DuesAccess): PageRoute[] {
  return [
    page('/dues', access.readers, async (context) => {
      const { t, date, actor } = context;
      const plans = await dues.plans();
      const [planOf, bills] = [byId(plans), duesPolicy.manage(actor) && plans.length > 0];
      const [anyone, owing] = await Promise.all(
        [undefined, true].map(async (owes) => (await dues.list({ owes, limit: 1, countUpTo: 1 })).total > 0),
      );
      const list = await grid(context, {
        schema: subscriptionQuery,
        filters: {
          status: choiceFilter(context, 'subscription', 'status', duesStatuses),
          owes: choiceFilter(context, 'subscription', 'owes', ['true', 'false']),
          planId: { label: t('subscription.field.planId'), any: t('grid.all'), options: planOptions(plans) },
          personId: { label: t('subscription.field.personId'), any: t('grid.anyone'), picker: 'person' },
        },
        async load(query) {
          const { total, rows } = await dues.list(query);
          const named = byId(await people.getByIds(rows.map(({ personId }) => personId)));
          return { total, rows: rows.map((row) => ({ ...row, person: named.get(row.personId) })) };
        },
        columns: [
          {
            label: t('subscription.field.personId'),
            cell: ({ id, person }) => ({ ...personCell(context, person), href: `/dues/${id}` }),
          },
          {
            label: t('subscription.field.planId'),
            cell: ({ planId }) => ({ text: planOf.get(planId)?.name ?? '', muted: true }),
          },
          {
            label: t('subscription.field.paidUntil'),
            sort: 'paidUntil',
            cell: ({ paidUntil }) => paidUntil !== null && { text: date(paidUntil) },
          },
          { label: t('subscription.field.status'), cell: (row) => statusCells(context, row) },
        ],
        empty: t('subscription.empty'),
      });
      return {
        title: t('subscription.plural'),
        actions: [
          bills && anyone && link(t('subscription.run'), '/dues/run', { icon: 'file-invoice', tone: 'primary' }),
          bills && modal(t('subscription.new'), '/dues/new', { icon: 'plus' }),
          bills &&
            modal(t('subscription.everyone'), '/dues/everyone', {
              icon: 'users',
              tone: anyone ? undefined : 'primary',
            }),
          bills && link(t('import.of.dues'), '/imports/new/dues', { icon: 'upload' }),
        ],
        main: [...(owing ? await context.panels('unpaid', actor.id) : []), plansCard(context, plans), list],
      };
    }),

    page('/dues/:id', access.see, async (context, subscription) => {
      const { t, date, actor } = context;
      const { id, status, paidUntil, graceUntil, memberSince } = subscription;
      const [reads, manages] = [duesPolicy.readAll(actor), duesPolicy.manage(actor)];
      const periods = (await dues.periodsOf(id)).toReversed();
      const facts = factsOf(context, 'subscription', {
        personId: personCell(context, await people.find(subscription.personId)),
        planId: { text: (await dues.getPlan(subscription.planId)).name },
        householdRate: subscription.householdRate && { text: t('audit.yes') },
        paidUntil: paidUntil !== null && { text: date(paidUntil) },
        graceUntil: status === 'grace' && graceUntil !== null && { text: date(graceUntil) },
        memberSince: memberSince !== null && { text: date(memberSince) },
      });
      const items = periods.map(({ startsOn, endsOn, settled, waiver }) => ({
        title: { text: `${date(startsOn)} – ${date(endsOn)}` },
        details: [
          {
            text:
              waiver === null ? t(`subscription.owes.${!settled}`) : t('subscription.waivedFor', { reason: waiver }),
          },
        ],
      }));
      return {
        title: t('subscription.plural'),
        parent: reads ? { text: t('subscription.plural'), href: '/dues' } : undefined,
        badges: statusCells(context, subscription),
        actions: !manages
          ? []
          : [
              modal(t('form.edit'), `/dues/${id}/edit`, { icon: 'pencil' }),
              status !== 'cancelled' && modal(t('subscription.waive'), `/dues/${id}/waive`, { icon: 'gift' }),
              status === 'cancelled'
                ? post(t('subscription.resume'), `/dues/${id}/resume`)
                : modal(t('subscription.cancel'), `/dues/${id}/cancel`, { icon: 'x', tone: 'danger' }),
            ],
        main: [
          ...(periods[0] ? await context.panels('billed', periods[0].id) : []),
          factsCard({ facts }),
          listCard({ title: t('subscription.periods'), items, empty: t('subscription.noPeriods') }),
        ],
        aside: reads ? await context.panels('history', id) : [],
      };
    }),
  ];
}
