import { claimsPolicy } from '@guildhall/application/claims';
import { claimQuery, type Filed, payableOf, totalOf } from '@guildhall/application/contracts/claims';
import { byId } from '@guildhall/application/kernel';
import { claimStates } from '@guildhall/domain/claims';
import { toDecimal } from '@guildhall/domain/kernel';
import {
  type Action,
  alertCard,
  choiceFilter,
  factsCard,
  factsOf,
  grid,
  link,
  listCard,
  type Maybe,
  members,
  modal,
  type PageContext,
  type PageRoute,
  page,
  personCell,
  type View,
} from '../kernel/index.ts';
import type { ClaimsAccess, Services } from './access.ts';
import { categoryOption, pathTo, payable, stateCell } from './cells.ts';

function actionsFor({ t, actor }: PageContext, filed: Filed, awaitsEndorsement: boolean): Maybe<Action>[] {
  const { state, lines } = filed.claim;
  const [edits, settles] = [claimsPolicy.edit(actor, filed), claimsPolicy.settle(actor, filed)];
  const isUndecided = state === 'submitted' || state === 'endorsed';
  const step = (name: string, icon: string, tone?: Action['tone']): Action =>
    modal(t(`claim.step.${name}`), `${pathTo(filed.claim)}/${name}`, { icon, tone });
  return [
    edits && state === 'draft' && lines.length > 0 && step('submit', 'send', 'primary'),
    edits && state === 'draft' && step('edit', 'pencil'),
    state === 'submitted' && claimsPolicy.endorse(actor, filed) && step('endorse', 'thumb-up', 'primary'),
    settles && isUndecided && !awaitsEndorsement && step('approve', 'check', 'primary'),
    settles && state === 'approved' && step('pay', 'cash', 'primary'),
    settles && state === 'paid' && step('unpay', 'arrow-back-up'),
    (isUndecided || state === 'approved') && claimsPolicy.reject(actor, filed) && step('reject', 'arrow-back-up'),
    edits && (isUndecided || state === 'draft') && step('withdraw', 'x', 'danger'),
  ];
}

function linesCard({ t, money, date, actor }: PageContext, filed: Filed): View {
  const { claim } = filed;
  const [path, edits] = [`${pathTo(claim)}/lines`, claimsPolicy.edit(actor, filed) && claim.state === 'draft'];
  return listCard({
    title: t('claim.lines'),
    actions: [
      edits &&
        modal(t('claim.addLine'), `${path}/new`, {
          icon: 'camera',
          tone: claim.lines.length === 0 ? 'primary' : undefined,
        }),
    ],
    items: claim.lines.map(({ id, description, spentOn, amount }) => ({
      title: { text: description },
      details: [{ text: money({ amount, currency: claim.currency }) }, { text: date(spentOn), muted: true }],
      actions: [
        link(t('claim.field.receipt'), `${path}/${id}/receipt`, { icon: 'receipt' }),
        edits &&
          modal(t('form.deleteTitle', { name: description }), `${path}/${id}/delete`, {
            icon: 'trash',
            iconOnly: true,
          }),
      ],
    })),
    empty: t('claim.needsLine'),
  });
}

export function claimPages({ claims, people }: Services, access: ClaimsAccess): PageRoute[] {
  return [
    page('/claims', members, async (context) => {
      const { t, money, day, actor } = context;
      const list = await grid(context, {
        schema: claimQuery,
        filters: {
          state: choiceFilter(context, 'claim', 'state', claimStates),
          personId: claimsPolicy.readAll(actor) && {
            label: t('claim.field.personId'),
            any: t('grid.anyone'),
            picker: 'person',
          },
        },
        async load(query) {
          const { total, rows } = await access.listFor(actor, query);
          const named = byId(await people.getByIds(rows.map(({ personId }) => personId)));
          return { total, rows: rows.map((claim) => ({ ...claim, person: named.get(claim.personId) })) };
        },
        columns: [
          { label: t('claim.field.title'), cell: (claim) => ({ text: claim.title, href: pathTo(claim) }) },
          { label: t('claim.field.personId'), cell: ({ person }) => personCell(context, person) },
          {
            label: t('claim.field.amount'),
            decimal: (claim) => toDecimal(payable(claim)),
            cell: (claim) => ({ text: money(payable(claim)) }),
          },
          {
            label: t('claim.field.createdAt'),
            sort: 'createdAt',
            minor: true,
            cell: ({ createdAt }) => ({ text: day(createdAt), muted: true }),
          },
          { label: t('claim.field.state'), cell: (claim) => stateCell(context, claim) },
        ],
        empty: t('claim.empty'),
      });
      return {
        title: t('claim.plural'),
        actions: [modal(t('claim.new'), '/claims/new', { icon: 'plus', tone: 'primary' })],
        main: [list],
      };
    }),

    page('/claims/:id', access.see, async (context, filed) => {
      const [{ t, money, date, actor }, { claim, category }] = [context, filed];
      const { id, currency, rejection, paidOn } = claim;
      const payee = claimsPolicy.seePayee(actor, claim) && claim.payee;
      const awaitsEndorsement = await claims.awaitsEndorsement(id);
      const facts = factsOf(context, 'claim', {
        personId: personCell(context, await people.find(claim.personId)),
        categoryId: category && claimsPolicy.knowCategory(actor, category) && { text: categoryOption(category).label },
        total: { text: money({ amount: totalOf(claim), currency }) },
        cap: payableOf(claim) < totalOf(claim) && { text: money(payable(claim)) },
        holder: payee && { text: payee.holder },
        iban: payee && { text: payee.iban },
        paidOn: paidOn !== null && { text: date(paidOn) },
      });
      return {
        title: claim.title,
        subtitle: awaitsEndorsement ? t('claim.needsEndorsement') : undefined,
        parent: { text: t('claim.plural'), href: '/claims' },
        badges: [stateCell(context, claim)],
        actions: actionsFor(context, filed, awaitsEndorsement),
        main: [
          ...(rejection === null ? [] : [alertCard({ text: t('claim.sentBack', { reason: rejection }) })]),
          linesCard(context, filed),
          factsCard({ facts }),
        ],
        aside: await context.panels('history', id),
      };
    }),

    // A PDF is not ours, so it is saved and never shown under this site's address.
    page('/claims/:id/lines/:childId/receipt', access.see, async ({ t, params }, { claim }) => {
      const { type, content } = await claims.getReceipt(claim.id, params.childId);
      const name = type === 'application/pdf' ? `${t('claim.field.receipt')}.pdf` : undefined;
      return { file: { type, name, content: Buffer.from(content, 'base64') } };
    }),
  ];
}
