import {
  type Bounce,
  bounce,
  bounceQuery,
  deliveryReport,
  isBlocked,
  reportResult,
} from '@guildhall/application/contracts/mail';
import { addressesOf } from '@guildhall/application/contracts/people';
import { pageSchema } from '@guildhall/application/kernel';
import { mailPolicy } from '@guildhall/application/mail';
import type { Id } from '@guildhall/domain/kernel';
import { z } from 'zod';
import {
  type Access,
  type Action,
  action,
  api,
  type Cell,
  grid,
  listCard,
  orNotFound,
  ownGuard,
  type PageContext,
  type Panel,
  page,
  post,
  signedIn,
  type WebModule,
  when,
} from '../kernel/index.ts';
import type { Services } from './pages.ts';

async function bouncesOf({ mail, people }: Services, personId: Id): Promise<readonly Bounce[]> {
  const person = await people.find(personId);
  return person ? mail.bouncesOf(addressesOf(person)) : [];
}

const stateCell = ({ t }: PageContext, row: Bounce): Cell =>
  isBlocked(row)
    ? { text: t('bounce.blocked'), badge: 'red' }
    : { text: t('bounce.count', { count: row.count }), badge: 'yellow' };

const clearing = ({ t }: PageContext, { id }: Bounce): Action => post(t('bounce.clear'), `/mail/bounces/${id}/clear`);

export function bouncePanels(services: Services): Panel[] {
  const load: Panel['load'] = async (context, personId) => {
    const { actor, t } = context;
    const rows = actor.id === personId || mailPolicy.seeBounces(actor) ? await bouncesOf(services, personId) : [];
    const items = rows.map((row) => ({
      title: { text: row.address },
      details: [
        stateCell(context, row),
        { text: isBlocked(row) ? t('bounce.blockedHint') : row.lastError, muted: true },
      ],
      actions: [clearing(context, row)],
    }));
    return items.length > 0 ? listCard({ title: t('bounce.cardTitle'), empty: '', items }) : undefined;
  };
  return [
    { slot: 'homeAside', order: 5, load },
    { slot: 'personAside', order: 5, load },
  ];
}

export function bounceRoutes(services: Services, admins: Access<void>): Required<Pick<WebModule, 'pages' | 'api'>> {
  const { mail } = services;
  const staff = when(mailPolicy.seeBounces);
  const ownerOrStaff = ownGuard(async (actor, { id }) => {
    const isOwn = (await bouncesOf(services, actor.id)).some((each) => each.id === id);
    orNotFound(isOwn || mailPolicy.seeBounces(actor), 'bounce', id);
    return mail.getBounce(id);
  });

  return {
    pages: [
      page('/mail/bounces', staff, async (context) => {
        const { t } = context;
        const list = await grid(context, {
          schema: bounceQuery,
          load: (query) => mail.listBounces(query),
          columns: [
            { label: t('mail.field.address'), sort: 'address', cell: ({ address }) => ({ text: address }) },
            {
              label: t('mail.field.state'),
              cell: (row) => [stateCell(context, row), { text: row.lastError, muted: true }],
            },
            {
              label: t('audit.when'),
              sort: 'lastAt',
              cell: ({ lastAt }) => ({ text: context.dateTime(lastAt), muted: true }),
            },
          ],
          actions: (row) => [clearing(context, row)],
          empty: t('bounce.empty'),
        });
        return { title: t('bounce.plural'), subtitle: t('bounce.intro'), main: [list] };
      }),
      action('/mail/bounces/:id/clear', ownerOrStaff, ({ actor, t }, { id }) =>
        mail.clearBounce(actor.id, id).then(() => t('bounce.cleared')),
      ),
    ],
    api: [
      api('GET /mail/bounces', {
        name: 'listBounces',
        summary: 'List the addresses from which mail has come back',
        access: staff,
        query: bounceQuery,
        response: pageSchema(bounce),
        handle: ({ query }) => mail.listBounces(query),
      }),
      api('GET /me/bounces', {
        name: 'listOwnBounces',
        summary: 'List those of your addresses from which mail has come back',
        access: signedIn,
        response: z.array(bounce).readonly(),
        handle: ({ actor }) => bouncesOf(services, actor.id),
      }),
      api('DELETE /mail/bounces/:id', {
        name: 'clearBounce',
        summary: 'Let mail go to an address again',
        access: ownerOrStaff,
        handle: ({ actor, subject }) => mail.clearBounce(actor.id, subject.id),
      }),
      api('POST /mail/reports', {
        name: 'takeReport',
        summary: 'Hand in a delivery report',
        access: admins,
        body: deliveryReport,
        response: reportResult,
        handle: ({ actor, body }) => mail.takeReport(actor.id, body),
      }),
    ],
  };
}
