import { assignment, statementBytes, statementUpload, transferQuery } from '@guildhall/application/contracts/payments';
import { byId, encodings } from '@guildhall/application/kernel';
import { toDecimal } from '@guildhall/domain/kernel';
import {
  action,
  choiceFilter,
  codeOptions,
  form,
  grid,
  type Look,
  link,
  modal,
  type Option,
  type PageRoute,
  page,
  post,
  redirect,
} from '../kernel/index.ts';
import type { PaymentsAccess, Services } from './access.ts';
import { balanceCell, billCell } from './cells.ts';

const tones = { proposed: 'primary', waiting: 'yellow', booked: 'green', ignored: 'secondary' } as const;

export function statementPages({ payments }: Services, { finance }: PaymentsAccess): PageRoute[] {
  return [
    page('/transfers', finance, async (context) => {
      const { t, money, date } = context;
      const list = await grid(context, {
        schema: transferQuery,
        defaults: { state: 'undecided' },
        filters: { state: choiceFilter(context, 'transfer', 'state', transferQuery.shape.state.unwrap().options) },
        async load(query) {
          const { total, rows } = await payments.listTransfers(query);
          const bills = byId(await payments.getByIds(rows.flatMap(({ billId }) => billId ?? [])));
          return { total, rows: rows.map((transfer) => ({ ...transfer, bill: bills.get(transfer.billId) })) };
        },
        columns: [
          { label: t('entry.field.amount'), decimal: toDecimal, cell: (transfer) => ({ text: money(transfer) }) },
          {
            label: t('entry.field.bookedOn'),
            sort: 'bookedOn',
            cell: ({ bookedOn }) => ({ text: date(bookedOn), muted: true }),
          },
          {
            label: t('transfer.field.text'),
            cell: ({ counterparty, text }) => [{ text: counterparty }, { text, muted: true }],
          },
          {
            label: t('transfer.field.state'),
            cell: ({ state, bill }) => [
              { text: t(`transfer.state.${state}`), badge: tones[state] },
              bill && billCell(context, bill),
              !!bill?.payer && { text: bill.payer },
              bill && balanceCell(context, bill),
            ],
          },
        ],
        actions: ({ id, state }) => [
          state !== 'booked' && modal(t('transfer.assign'), `/transfers/${id}/assign`),
          (state === 'proposed' || state === 'waiting') && post(t('transfer.ignore'), `/transfers/${id}/ignore`),
        ],
        empty: t('transfer.empty'),
      });
      return {
        title: t('transfer.plural'),
        parent: { text: t('bill.plural'), href: '/bills' },
        actions: [link(t('statement.import'), '/transfers/import', { icon: 'upload', tone: 'primary' })],
        main: [list],
      };
    }),

    form('/transfers/import', {
      access: finance,
      entity: 'statement',
      schema: statementUpload,
      uploadBytes: statementBytes,
      describe(context, _, refusal) {
        // Most files are read unaided, so the questions about their layout wait until one is not.
        const asks = refusal !== undefined || 'layout' in context.query || 'dateColumn' in context.body;
        const column = asks && { optional: true, half: true };
        const choice = (options: readonly Option[]): Look => column && { ...column, type: 'select', options };
        return {
          title: context.t('statement.import'),
          intro: context.t('statement.intro'),
          submit: context.t('statement.import'),
          cancel: '/transfers',
          links: asks ? undefined : [{ text: context.t('statement.mapColumns'), href: '/transfers/import?layout=own' }],
          fields: {
            file: { type: 'file', accept: '.xml,.csv,.txt' },
            dateColumn: column,
            amountColumn: column,
            textColumn: column,
            nameColumn: column,
            debitColumn: column,
            balanceColumn: column,
            referenceColumn: column,
            currencyColumn: column,
            dateOrder: choice(codeOptions(context, 'statement.dateOrder', ['dayFirst', 'monthFirst'])),
            decimalMark: choice(codeOptions(context, 'statement.decimalMark', ['point', 'comma'])),
            encoding: choice(encodings.map((value) => ({ value, label: value }))),
          },
        };
      },
      submit: async ({ actor, t }, _, input) =>
        redirect('/transfers', t('statement.outcome', await payments.importStatement(actor.id, input))),
    }),

    form('/transfers/:id/assign', {
      access: finance,
      entity: 'transfer',
      schema: assignment,
      async describe({ t, money, params }) {
        const transfer = await payments.getTransfer(params.id);
        return {
          title: t('transfer.assign'),
          intro: [money(transfer), transfer.counterparty, transfer.text].filter(Boolean).join(' · '),
          submit: t('transfer.assign'),
          cancel: '/transfers',
          fields: { billId: { picker: 'bill' } },
          values: transfer,
        };
      },
      async submit({ actor, params, back, t }, _, input) {
        await payments.assignTransfer(actor.id, params.id, input);
        return redirect(back ?? '/transfers', t('entry.booked'));
      },
    }),

    action('/transfers/:id/ignore', finance, async ({ actor, params, t }) => {
      await payments.ignoreTransfer(actor.id, params.id);
      return t('action.transfer.ignored');
    }),
  ];
}
