import { clientsPolicy } from '@guildhall/application/clients';
import { type Client, clientQuery } from '@guildhall/application/contracts/clients';
import { addToDate, byId, field, instantOf } from '@guildhall/application/kernel';
import { clientTypes } from '@guildhall/domain/clients';
import {
  type Action,
  choiceFilter,
  grid,
  modal,
  type PageContext,
  type PageRoute,
  page,
  personCell,
  post,
} from '../kernel/index.ts';
import type { ClientsAccess, Services } from './access.ts';
import { nameCell, statusCell } from './cells.ts';

// People think in days, and the contract in instants.
const day = field.localDate.optional();
const gridQuery = clientQuery.extend({ firstDay: day, lastDay: day, changedSince: day });

function rowActions({ t, actor }: PageContext, { id, name, deletedAt }: Client): Action[] {
  if (!clientsPolicy.manage(actor)) return [];
  if (deletedAt !== null) {
    return [post(t('client.restoreNamed', { name }), `/clients/${id}/restore`, { icon: 'rotate', iconOnly: true })];
  }
  return [
    modal(t('client.editNamed', { name }), `/clients/${id}/edit`, { icon: 'pencil', iconOnly: true }),
    modal(t('client.deleteNamed', { name }), `/clients/${id}/delete`, { icon: 'trash', iconOnly: true }),
  ];
}

export function listPage({ clients, people }: Services, access: ClientsAccess): PageRoute {
  return page('/clients', access.list, async (context) => {
    const { t, actor, timeZone } = context;
    const countries = await context.gazetteer.choices(context, null);
    const list = await grid(context, {
      schema: gridQuery,
      filters: {
        status: choiceFilter(context, 'client', 'status', clientQuery.shape.status.unwrap().options),
        type: choiceFilter(context, 'client', 'type', clientTypes),
        parentId: { label: t('client.field.parentId'), any: t('grid.all'), picker: 'client' },
        responsibleId: { label: t('client.field.responsibleId'), any: t('grid.anyone'), picker: 'person' },
        placeCode: { label: t('address.field.countryCode'), any: t('grid.all'), options: countries },
        firstDay: { label: t('client.createdFrom'), date: true },
        lastDay: { label: t('client.createdUntil'), date: true },
        changedSince: { label: t('client.changedSince'), date: true },
        createdFrom: false,
        createdUntil: false,
        changedFrom: false,
        changedUntil: false,
      },
      async load({ firstDay, lastDay, changedSince, ...query }) {
        const { total, rows } = await clients.list({
          ...query,
          createdFrom: firstDay && instantOf(firstDay, timeZone),
          createdUntil: lastDay && instantOf(addToDate(lastDay, { days: 1 }), timeZone),
          changedFrom: changedSince && instantOf(changedSince, timeZone),
        });
        const responsible = byId(await people.getByIds(rows.flatMap(({ responsibleId }) => responsibleId ?? [])));
        return { total, rows: rows.map((row) => ({ ...row, responsible: responsible.get(row.responsibleId) })) };
      },
      columns: [
        { label: t('client.field.name'), sort: 'name', cell: nameCell },
        { label: t('client.field.code'), sort: 'code', cell: ({ code }) => ({ text: code, muted: true }) },
        { label: t('client.field.type'), cell: ({ type }) => ({ text: t(`client.type.${type}`) }) },
        { label: t('client.field.status'), cell: (client) => statusCell(context, client) },
        {
          label: t('client.field.responsibleId'),
          minor: true,
          cell: ({ responsibleId, responsible }) => responsibleId !== null && personCell(context, responsible),
        },
        ...(['createdAt', 'changedAt'] as const).map((stamp) => ({
          label: t(`client.field.${stamp}`),
          sort: stamp,
          minor: true,
          cell: (client: Client) => ({ text: context.day(client[stamp]), muted: true }),
        })),
      ],
      actions: (client) => rowActions(context, client),
      bulk: { list: 'clients', idOf: ({ id }) => id },
      exportAs: 'clients',
      empty: t('client.empty'),
    });
    return {
      title: t('client.plural'),
      subtitle: t('client.intro'),
      actions: [
        clientsPolicy.manage(actor) && modal(t('client.new'), '/clients/new', { icon: 'plus', tone: 'primary' }),
      ],
      main: [list],
    };
  });
}
