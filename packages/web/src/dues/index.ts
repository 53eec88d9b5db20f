import { duesPolicy } from '@guildhall/application/dues';
import { byId } from '@guildhall/application/kernel';
import type { Money } from '@guildhall/domain/kernel';
import { listCard, type Panel, personCell, type Reader, type WebModule } from '../kernel/index.ts';
import { duesAccess, type Services } from './access.ts';
import { duesApi } from './api.ts';
import { statusCells } from './cells.ts';
import { duesForms } from './forms.ts';
import { duesPages } from './pages.ts';
import { planForms } from './plan-forms.ts';

const asMoney = ({ money }: Reader, value: Money): string => money(value);
const asDate = ({ date }: Reader, value: string): string => date(value);

export function duesModule(services: Services): WebModule {
  const { dues, people } = services;
  const access = duesAccess(services);

  const standing: Panel = {
    slot: 'person',
    order: 65,
    async load(context, personId) {
      const { t, date, actor } = context;
      const [own] = duesPolicy.see(actor, { personId }) ? await dues.ofPeople([personId]) : [];
      if (!own) return undefined;
      const title = { text: (await dues.getPlan(own.planId)).name, href: `/dues/${own.id}` };
      const until = own.paidUntil !== null && {
        text: `${t('subscription.field.paidUntil')}: ${date(own.paidUntil)}`,
        muted: true,
      };
      return listCard({
        title: t('subscription.plural'),
        items: [{ title, details: [...statusCells(context, own), until] }],
        empty: '',
      });
    },
  };

  return {
    menu: [
      {
        group: 'money',
        order: 10,
        label: 'subscription.plural',
        icon: 'calendar-dollar',
        href: '/dues',
        visible: duesPolicy.readAll,
      },
    ],
    listLinks: [
      {
        list: 'home',
        label: 'subscription.shortcut',
        href: '/dues',
        icon: 'calendar-dollar',
        offeredTo: duesPolicy.manage,
      },
    ],
    firstSteps: [
      { order: 50, label: 'duesPlan.step', href: '/dues', isDone: async () => (await dues.plans()).length > 0 },
    ],
    pages: [duesPages, duesForms, planForms].flatMap((routes) => routes(services, access)),
    api: duesApi(services, access),
    panels: [standing],
    subjects: {
      duesPlan: {
        names: async (_actor, ids) =>
          (await dues.plans()).filter(({ id }) => ids.includes(id)).map(({ id, name }) => ({ id, text: name })),
        formats: { price: asMoney, householdPrice: asMoney },
      },
      subscription: {
        async names(actor, ids, reader) {
          const seen = (await dues.getByIds(ids)).filter((each) => duesPolicy.see(actor, each));
          const named = byId(await people.getByIds(seen.map(({ personId }) => personId)));
          return seen.map(({ id, personId }) => ({
            id,
            text: personCell(reader, named.get(personId)).text,
            href: `/dues/${id}`,
          }));
        },
        formats: { creditedUntil: asDate, memberSince: asDate },
      },
    },
  };
}
