import {
  type Addressee,
  addressee,
  addresseeQuery,
  type Mailing,
  mailing,
  mailingQuery,
} from '@guildhall/application/contracts/messages';
import {
  type Action,
  type Cell,
  choiceFilter,
  factsCard,
  factsOf,
  grid,
  link,
  modal,
  type PageContext,
  type PageRoute,
  page,
  personCell,
  post,
  proseCard,
  type View,
  view,
} from '../kernel/index.ts';
import type { MessagesAccess, Services } from './access.ts';
import { audienceName } from './audiences.ts';
import { readCopy } from './copy.ts';

const progressView = view<{
  readonly path: string;
  readonly title: string;
  readonly total: number;
  readonly waiting: number;
  readonly stop: Action;
  readonly outcomes: readonly { readonly cell: Cell; readonly count: string; readonly href: string }[];
}>('messages/progress');

const stateTones = { draft: 'secondary', scheduled: 'yellow', sent: 'green' } as const;

const stateCell = ({ t }: PageContext, { state, stoppedAt }: Mailing): Cell =>
  stoppedAt === null
    ? { text: t(`mailing.state.${state}`), badge: stateTones[state] }
    : { text: t('mailing.stoppedBadge'), badge: 'red' };

const tones: Partial<Record<Addressee['outcome'], Cell['badge']>> = {
  reachable: 'green',
  sent: 'green',
  waiting: 'yellow',
  optedOut: 'secondary',
  discarded: 'secondary',
};

const outcomeCell = ({ t }: PageContext, { outcome }: Pick<Addressee, 'outcome'>): Cell => ({
  text: t(`mailing.outcome.${outcome}`),
  badge: tones[outcome] ?? 'red',
});

export function messagePages(services: Services, access: MessagesAccess): PageRoute[] {
  const { messages, people } = services;

  async function progressCard(context: PageContext, { id, state }: Mailing): Promise<View> {
    const { outcomes } = await messages.progress(id);
    const total = outcomes.reduce((sum, { count }) => sum + count, 0);
    return progressView({
      path: context.path,
      title: context.t(state === 'sent' ? 'mailing.wentTo' : 'mailing.goesTo', { count: total }),
      total,
      waiting: outcomes.find(({ outcome }) => outcome === 'waiting')?.count ?? 0,
      stop: modal(context.t('mailing.stop'), `/messages/${id}/stop`, { icon: 'player-stop', tone: 'danger' }),
      outcomes: outcomes.map((each) => ({
        cell: outcomeCell(context, each),
        count: context.number(each.count),
        href: `${context.path}?outcome=${each.outcome}`,
      })),
    });
  }

  const addresseeGrid = (context: PageContext, { id }: Mailing): Promise<View> =>
    grid(context, {
      title: context.t('mailing.recipients'),
      schema: addresseeQuery,
      filters: { outcome: choiceFilter(context, 'mailing', 'outcome', addressee.shape.outcome.options) },
      load: (query) => messages.addressees(id, query),
      columns: [
        {
          label: context.t('person.field.name'),
          sort: 'name',
          cell: ({ id, name }) => personCell(context, name === null ? undefined : { id, name }),
        },
        { label: context.t('mailing.field.outcome'), cell: (row) => outcomeCell(context, row) },
        {
          label: context.t('notification.plural'),
          labelled: true,
          cell: ({ inInbox }) => ({ text: context.t(inInbox ? 'audit.yes' : 'audit.no'), muted: true }),
        },
      ],
      empty: context.t('mailing.noRecipients'),
    });

  return [
    page('/messages', access.write, async (context) => {
      const { t, actor } = context;
      const list = await grid(context, {
        schema: mailingQuery,
        filters: { state: choiceFilter(context, 'mailing', 'state', mailing.shape.state.options) },
        load: (query) => messages.list(actor.id, query),
        columns: [
          {
            label: t('mailing.field.subject'),
            cell: ({ id, subject }) => ({ text: subject, href: `/messages/${id}` }),
          },
          { label: t('mailing.field.state'), cell: (row) => stateCell(context, row) },
          {
            label: t('audit.when'),
            sort: 'createdAt',
            cell: ({ sendAt, createdAt }) => ({ text: context.dateTime(sendAt ?? createdAt), muted: true }),
          },
        ],
        empty: t('mailing.empty'),
      });
      const actions = [link(t('mailing.new'), '/messages/new', { icon: 'pencil', tone: 'primary' })];
      return { title: t('mailing.plural'), actions, main: [list] };
    }),

    page('/messages/:id', access.own, async (context, found) => {
      const { t, actor } = context;
      const { id, state, sendAt, category } = found;
      const [copy, to, progress, addressees] = await Promise.all([
        readCopy(services, context, id, actor.id),
        audienceName(services, context, found),
        progressCard(context, found),
        addresseeGrid(context, found),
      ]);
      const facts = factsOf(context, 'mailing', {
        category: { text: t(`mailing.category.${category}`) },
        sendAt: sendAt !== null && { text: context.dateTime(sendAt) },
      });
      const unsent = [
        modal(t('mailing.send'), `/messages/${id}/send`, { icon: 'send', tone: 'primary' }),
        state === 'scheduled' && post(t('mailing.unschedule'), `/messages/${id}/unschedule`, { icon: 'clock-x' }),
        post(t('mailing.test'), `/messages/${id}/test`, { icon: 'mail' }),
        link(t('form.edit'), `/messages/${id}/edit`, { icon: 'pencil' }),
        modal(t('form.delete'), `/messages/${id}/delete`, { icon: 'trash', tone: 'danger' }),
      ];
      return {
        title: copy.subject,
        subtitle: `${t('mailing.field.to')}: ${to}`,
        parent: { text: t('mailing.plural'), href: '/messages' },
        badges: [stateCell(context, found)],
        actions: state === 'sent' ? [] : unsent,
        main: [proseCard({ title: t('mailing.preview'), prose: copy.view }), progress, addressees],
        aside: [factsCard({ facts })],
      };
    }),

    page('/messages/:id/read', access.received, async (context, { id, authorId, sendAt, createdAt }) => {
      const copy = await readCopy(services, context, id, context.actor.id);
      const author = personCell(context, await people.find(authorId));
      return {
        title: copy.subject,
        subtitle: `${author.text} · ${context.dateTime(sendAt ?? createdAt)}`,
        parent: { text: context.t('notification.plural'), href: '/notifications' },
        main: [proseCard({ prose: copy.view })],
      };
    }),
  ];
}
