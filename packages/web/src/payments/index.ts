import type { Bill } from '@guildhall/application/contracts/payments';
import { paymentsPolicy } from '@guildhall/application/payments';
import type { Reader, WebModule } from '../kernel/index.ts';
import { paymentsAccess, type Services } from './access.ts';
import { paymentsApi } from './api.ts';
import { billPages } from './bill-page.ts';
import { billCell, subjectOf } from './cells.ts';
import { paymentForms } from './forms.ts';
import { ledgerPage } from './ledger-page.ts';
import { billLists } from './lists.ts';
import { billPanels } from './panels.ts';
import { statementPages } from './statement-pages.ts';

const candidateOf = (reader: Reader, bill: Bill) => ({
  id: bill.id,
  text: [bill.number, bill.payer].filter(Boolean).join(' '),
  note: `${subjectOf(reader, bill)}, ${reader.money({ amount: bill.total, currency: bill.currency })}`,
});

export function paymentsModule(services: Services): WebModule {
  const { payments } = services;
  const { readAll, see } = paymentsPolicy;
  const access = paymentsAccess(services);
  return {
    menu: [
      { group: 'money', order: 20, label: 'bill.plural', icon: 'file-invoice', href: '/bills', visible: readAll },
      {
        group: 'money',
        order: 30,
        label: 'bill.mine',
        icon: 'file-invoice',
        href: '/my-bills',
        visible: (actor) => !readAll(actor),
      },
      {
        group: 'manage',
        order: 34,
        label: 'bankAccount.title',
        icon: 'building-bank',
        href: '/bank-account',
        visible: paymentsPolicy.manage,
      },
    ],
    listLinks: [
      {
        list: 'home',
        label: 'statement.import',
        href: '/transfers/import',
        icon: 'building-bank',
        offeredTo: paymentsPolicy.manage,
      },
    ],
    firstSteps: [
      {
        order: 55,
        label: 'bankAccount.step',
        href: '/bank-account',
        isDone: async () => !!(await payments.account()).iban,
      },
    ],
    pages: [billLists, billPages, ledgerPage, paymentForms, statementPages].flatMap((routes) =>
      routes(services, access),
    ),
    api: paymentsApi(services, access),
    panels: billPanels(services),
    pickers: {
      bill: {
        search: async (reader, search) =>
          readAll(reader.actor)
            ? (await payments.list({ search, limit: 8, countUpTo: 8 })).rows.map((bill) => candidateOf(reader, bill))
            : [],
        find: async (reader, id) =>
          (await payments.getByIds([id]))
            .filter((bill) => see(reader.actor, bill))
            .map((bill) => candidateOf(reader, bill))[0],
      },
    },
    subjects: {
      bill: {
        names: async (actor, ids, reader) =>
          (await payments.getByIds(ids))
            .filter((bill) => see(actor, bill))
            .map((bill) => ({ id: bill.id, ...billCell(reader, bill) })),
      },
      bankAccount: {
        names: async (_actor, ids, { t }) =>
          ids.filter((id) => id === 'account').map((id) => ({ id, text: t('bankAccount.title') })),
      },
      statement: {
        names: async (_actor, ids, { t }) =>
          ids.filter((id) => /^\d+$/.test(id)).map((id) => ({ id, text: t('statement.title', { number: id }) })),
      },
    },
  };
}
