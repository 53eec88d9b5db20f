import { consentPolicy } from '@guildhall/application/consent';
import { documentQuery, type Obligation, recordQuery } from '@guildhall/application/contracts/consent';
import { byId } from '@guildhall/application/kernel';
import {
  type Cell,
  choiceFilter,
  grid,
  link,
  listCard,
  modal,
  type PageContext,
  type PageRoute,
  type Panel,
  page,
  personCell,
  post,
  teamCell,
  urgent,
  type View,
  view,
} from '../kernel/index.ts';
import type { ConsentAccess, Services } from './access.ts';

const textView = view<{
  editions: readonly { heading: string; text: string; hash: string }[];
  agree: ReturnType<typeof post> | undefined;
}>('consent/text');

function standing({ t, day, now }: PageContext, { signedAt, deadline }: Obligation): Cell {
  if (deadline === null) return { text: t('document.signedOn', { date: day(signedAt ?? now) }), badge: 'green' };
  return deadline <= now
    ? { text: t('document.overdue'), badge: 'red' }
    : { text: t('document.signBy', { date: day(deadline) }), badge: 'yellow' };
}

export function consentPages({ consent, people, teams }: Services, access: ConsentAccess): PageRoute[] {
  function signatures(context: PageContext, id: string): Promise<View> {
    const { t } = context;
    return grid(context, {
      title: t('document.signatures'),
      schema: recordQuery,
      filters: { personId: { label: t('person.kind'), any: t('grid.anyone'), picker: 'person' } },
      async load(query) {
        const { total, rows } = await consent.seenBy(context.actor).records(id, query);
        const signers = byId(await people.getByIds(rows.map(({ personId }) => personId)));
        return { total, rows: rows.map((row) => ({ ...row, signer: personCell(context, signers.get(row.personId)) })) };
      },
      columns: [
        { label: t('person.kind'), cell: ({ signer }) => signer },
        {
          label: t('document.field.edition'),
          cell: ({ edition }) => ({ text: t('document.version', { edition }), muted: true }),
        },
        { label: t('audit.when'), sort: 'at', cell: ({ at }) => ({ text: context.dateTime(at), muted: true }) },
      ],
      empty: t('document.noSignatures'),
    });
  }

  async function unsigned(context: PageContext, id: string): Promise<View> {
    const { t, actor } = context;
    const ids = await consent.seenBy(actor).unsigned(id);
    return listCard({
      title: t('document.unsignedCount', { count: ids.length }),
      empty: t('document.allSigned'),
      items: (await people.getByIds(ids.slice(0, 8))).map((person) => ({ title: personCell(context, person) })),
      more: ids.length > 0 && { text: t('document.unsignedList'), href: `/people?if.unsigned=${id}` },
    });
  }

  return [
    page('/documents', access.manage, async (context) => {
      const { t } = context;
      const list = await grid(context, {
        schema: documentQuery,
        filters: {
          deleted: { ...choiceFilter(context, 'document', 'deleted', ['true']), any: t('document.deleted.false') },
        },
        async load(query) {
          const { total, rows } = await consent.seenBy(context.actor).list(query);
          const named = byId(
            await teams.seenBy(context.actor).getByIds(
              rows.flatMap(({ teamId }) => teamId ?? []),
              { includeDeleted: true },
            ),
          );
          return { total, rows: rows.map((row) => ({ ...row, team: named.get(row.teamId) })) };
        },
        columns: [
          {
            label: t('document.field.title'),
            sort: 'title',
            cell: ({ id, title }) => ({ text: title, href: `/documents/${id}` }),
          },
          {
            label: t('document.field.teamId'),
            cell: ({ team }) => (team ? teamCell(context, team) : { text: t('document.everyone') }),
          },
          {
            label: t('document.field.edition'),
            cell: ({ edition }) => ({ text: t('document.version', { edition }), muted: true }),
          },
          {
            label: t('document.publishedAt'),
            sort: 'publishedAt',
            cell: ({ publishedAt }) => ({ text: context.day(publishedAt), muted: true }),
          },
        ],
        empty: t('document.empty'),
      });
      return {
        title: t('document.plural'),
        actions: [modal(t('document.new'), '/documents/new', { icon: 'plus', tone: 'primary' })],
        main: [list],
      };
    }),

    page('/documents/:id', access.see, async (context, { id, title, edition, deletedAt, obligation }) => {
      const { t, actor } = context;
      const manages = consentPolicy.manage(actor);
      const editions = (await consent.seenBy(actor).editions(id)).map(({ number, text, hash, publishedAt }) => ({
        heading: `${t('document.version', { edition: number })} · ${context.day(publishedAt)}`,
        text,
        hash,
      }));
      const agree = obligation?.deadline
        ? post(t('document.agree'), `/documents/${id}/sign?edition=${edition}`, { tone: 'primary', icon: 'signature' })
        : undefined;
      return {
        title,
        parent: manages ? { text: t('document.plural'), href: '/documents' } : { text: t('home.title'), href: '/' },
        badges: [
          obligation && standing(context, obligation),
          deletedAt !== null && { text: t('document.deleted.true'), badge: 'secondary' },
        ],
        actions:
          manages && deletedAt === null
            ? [
                modal(t('document.publish'), `/documents/${id}/publish`, { icon: 'pencil' }),
                modal(t('document.retire'), `/documents/${id}/retire`, { tone: 'danger' }),
              ]
            : [],
        main: [textView({ editions, agree })],
        aside: manages
          ? [...(deletedAt === null ? [await unsigned(context, id)] : []), await signatures(context, id)]
          : [],
      };
    }),
  ];
}

export function consentPanels({ consent }: Services): Panel[] {
  function card(context: PageContext, title: string, obligations: readonly Obligation[]): View | undefined {
    const items = obligations.map((each) => ({
      title: { text: each.title, href: `/documents/${each.id}` },
      details: [standing(context, each)],
      actions: [each.deadline !== null && link(context.t('document.read'), `/documents/${each.id}`)],
    }));
    return items.length === 0 ? undefined : listCard({ title: context.t(title), items, empty: '' });
  }
  return [
    {
      slot: 'home',
      order: 0,
      covers: 'document',
      load: async (context) =>
        urgent(
          await card(
            context,
            'document.toSign',
            (await consent.seenBy(context.actor).obligations()).filter(({ deadline }) => deadline !== null),
          ),
        ),
    },
    {
      slot: 'privacy',
      order: 20,
      load: async (context) => card(context, 'document.mine', await consent.seenBy(context.actor).obligations()),
    },
  ];
}
