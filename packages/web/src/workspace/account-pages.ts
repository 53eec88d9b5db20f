import type { Person } from '@guildhall/application/contracts/people';
import { accountQuery } from '@guildhall/application/contracts/workspace';
import { byId } from '@guildhall/application/kernel';
import { accountStates } from '@guildhall/domain/workspace';
import {
  action,
  alertCard,
  type Cell,
  choiceFilter,
  factsCard,
  grid,
  link,
  type Maybe,
  modal,
  type PageRoute,
  page,
  personCell,
  post,
  type Reader,
} from '../kernel/index.ts';
import type { Services, WorkspaceAccess } from './access.ts';
import { accountState, calling, home, problemText } from './cells.ts';

export const accountsPath: string = `${home}/accounts`;

/** Someone who has left and still has an account is what an Admin looks for here. */
function ownerCells(reader: Reader, personId: string | null, person: Person | undefined): Maybe<Cell>[] {
  if (personId === null) return [{ text: reader.t('workspace.noOwner'), muted: true }];
  return [
    personCell(reader, person),
    person?.status !== 'active' && { text: reader.t('workspace.ownerGone'), badge: 'yellow' },
  ];
}

export function accountPages({ workspace, people }: Services, access: WorkspaceAccess): PageRoute[] {
  return [
    page(accountsPath, access.admin, async (context) => {
      const { t } = context;
      const accounts = await grid(context, {
        schema: accountQuery,
        filters: { state: choiceFilter(context, 'workspace', 'state', accountStates), personId: false },
        async load(query) {
          const { total, rows } = await workspace.listAccounts(query);
          const owners = byId(await people.getByIds(rows.flatMap(({ personId }) => personId ?? [])));
          return { total, rows: rows.map((row) => ({ ...row, owner: owners.get(row.personId) })) };
        },
        columns: [
          {
            label: t('workspace.field.address'),
            sort: 'address',
            cell: ({ id, address }) => ({ text: address, href: `${accountsPath}/${id}` }),
          },
          {
            label: t('workspace.field.name'),
            minor: true,
            cell: (row) => ({ text: `${row.givenName} ${row.familyName}` }),
          },
          { label: t('workspace.field.personId'), cell: ({ personId, owner }) => ownerCells(context, personId, owner) },
          { label: t('workspace.field.state'), cell: (row) => accountState(context, row) },
        ],
        empty: t('workspace.noAccounts'),
      });
      return {
        title: t('workspace.accounts'),
        parent: { text: t('workspace.title'), href: home },
        actions: [
          post(t('workspace.refresh'), `${accountsPath}/refresh`, { icon: 'refresh' }),
          modal(t('workspace.provision'), `${accountsPath}/new`, { icon: 'plus', tone: 'primary' }),
        ],
        main: [accounts],
      };
    }),

    calling(
      action(`${accountsPath}/refresh`, access.admin, async ({ t }) => {
        await workspace.refreshAccounts();
        return t('workspace.refreshed');
      }),
    ),

    page(`${accountsPath}/:id`, access.account, async (context, account) => {
      const { t } = context;
      const { id, address, givenName, familyName, state, administers, personId, problem } = account;
      const [path, isOrdinary] = [`${accountsPath}/${id}`, state !== 'creating' && !administers];
      const [owner, warning] = ownerCells(context, personId, personId ? await people.find(personId) : undefined);
      const notes = [problem && problemText(context, problem), administers && t('workspace.administersGoogle')];
      return {
        title: `${givenName} ${familyName}`.trim() || address,
        parent: { text: t('workspace.accounts'), href: accountsPath },
        badges: [accountState(context, account), warning],
        actions: [
          state !== 'creating' &&
            modal(t(personId ? 'workspace.changeOwner' : 'workspace.setOwner'), `${path}/member`, { icon: 'link' }),
          isOrdinary && link(t('workspace.reset'), `${path}/reset`, { icon: 'key' }),
          isOrdinary && state === 'active' && modal(t('workspace.suspend'), `${path}/suspend`, { tone: 'danger' }),
          isOrdinary && state === 'suspended' && post(t('workspace.reinstate'), `${path}/reinstate`),
          state === 'creating' && post(t('workspace.requeue'), `${path}/retry`, { icon: 'refresh' }),
          state === 'creating' && modal(t('workspace.giveUp'), `${path}/delete`, { tone: 'danger' }),
        ],
        main: [
          ...notes.flatMap((text) => (text ? alertCard({ text }) : [])),
          factsCard({
            facts: [
              [t('workspace.field.address'), { text: address }],
              [t('workspace.field.personId'), owner],
            ],
          }),
        ],
        aside: await context.panels('history', id),
      };
    }),
  ];
}
