import { clientsPolicy } from '@guildhall/application/clients';
import type { Client } from '@guildhall/application/contracts/clients';
import {
  type Action,
  addressLines,
  type Cell,
  factsCard,
  listCard,
  type Maybe,
  modal,
  type PageContext,
  type PageRoute,
  page,
  personCell,
  post,
} from '../kernel/index.ts';
import type { ClientsAccess, Services } from './access.ts';
import { nameCell, statusCell } from './cells.ts';

const phoneCell = (phone: string | null): Maybe<Cell> =>
  phone !== null && { text: phone, href: `tel:${phone.replace(/,.*|[^+\d]/g, '')}` };

function actionsOn({ t, actor }: PageContext, { id, deletedAt }: Client): Maybe<Action>[] {
  if (!clientsPolicy.manage(actor)) return [];
  if (deletedAt === null) {
    return [
      modal(t('form.edit'), `/clients/${id}/edit`, { icon: 'pencil' }),
      modal(t('form.delete'), `/clients/${id}/delete`, { icon: 'trash', tone: 'danger' }),
    ];
  }
  return [
    post(t('form.restore'), `/clients/${id}/restore`, { icon: 'rotate', tone: 'primary' }),
    clientsPolicy.purge(actor) && modal(t('client.purge'), `/clients/${id}/purge`, { icon: 'trash-x', tone: 'danger' }),
  ];
}

export function clientPage({ clients, people }: Services, access: ClientsAccess): PageRoute {
  return page('/clients/:id', access.see, async (context, client) => {
    const { t, language } = context;
    const { id, parentId, responsibleId, address, email } = client;
    const [parent, responsible, children, [lines = []], panels, history] = await Promise.all([
      parentId === null ? undefined : clients.get(parentId, { includeDeleted: true }),
      responsibleId === null ? undefined : people.find(responsibleId),
      clients.list({ parentId: id, language, limit: 8 }),
      addressLines(context, [address]),
      context.panels('client', id),
      context.panels('history', id),
    ]);
    const facts = factsCard({
      facts: [
        [t('client.field.code'), { text: client.code }],
        [t('client.field.type'), { text: t(`client.type.${client.type}`) }],
        [t('client.field.parentId'), parent && nameCell(parent)],
        [t('client.field.responsibleId'), responsibleId !== null && personCell(context, responsible)],
        [t('client.field.email'), email !== null && { text: email, href: `mailto:${email}` }],
        [t('client.field.phone'), phoneCell(client.phone)],
        [t('client.field.mobile'), phoneCell(client.mobile)],
        [t('client.field.taxNumber'), !!client.taxNumber && { text: client.taxNumber }],
        [t('client.field.address'), address && { text: lines.join(', ') }],
        [t('client.field.createdAt'), { text: context.dateTime(client.createdAt) }],
        [t('client.field.changedAt'), { text: context.dateTime(client.changedAt) }],
      ],
    });
    const { total, rows } = children;
    const family = listCard({
      title: t('client.children'),
      empty: t('client.noChildren'),
      items: rows.map((child) => ({
        title: nameCell(child),
        details: [{ text: child.code, muted: true }, statusCell(context, child)],
      })),
      more: total > rows.length && { text: t('grid.seeAll', { total }), href: `/clients?parentId=${id}` },
    });
    return {
      title: client.name,
      parent: { text: t('client.plural'), href: '/clients' },
      badges: [statusCell(context, client)],
      actions: actionsOn(context, client),
      main: [facts, ...panels, family],
      aside: history,
    };
  });
}
