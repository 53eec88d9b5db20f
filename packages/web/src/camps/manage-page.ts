import { campsPolicy } from '@guildhall/application/camps';
import type { Camp, Season } from '@guildhall/application/contracts/camps';
import { isActive, type Person } from '@guildhall/application/contracts/people';
import { allRows, byId } from '@guildhall/application/kernel';
import { allows, isListed, isNameLocked, maximumLeads } from '@guildhall/domain/camps';
import {
  alertCard,
  factsCard,
  link,
  listCard,
  modal,
  type PageContext,
  type PageRoute,
  page,
  personCell,
  post,
  type View,
} from '../kernel/index.ts';
import type { CampsAccess, Services } from './access.ts';
import { decisionActions, publicFacts, sizeCell, stateCell } from './cells.ts';
import { album } from './pictures.ts';

interface Years {
  readonly openYears: readonly number[];
  readonly thisYear: number;
}

function seasonsCard(
  context: PageContext,
  camp: Camp,
  seasons: readonly Season[],
  { openYears, thisYear }: Years,
): View {
  const { t } = context;
  const mayApply = openYears.some((open) => !seasons.some(({ year }) => year === open));
  return listCard({
    title: t('camp.seasons'),
    empty: t('camp.noSeasons'),
    actions: [mayApply && modal(t('camp.apply'), `/camps/${camp.id}/seasons/new`, { icon: 'plus', tone: 'primary' })],
    items: seasons.map((season) => {
      const path = `/camp-seasons/${season.id}`;
      const isOpen = openYears.includes(season.year);
      const changes = [
        ...(['fill', 'reopen', 'resubmit'] as const)
          .filter((move) => allows(season, move) && (isOpen || move !== 'resubmit'))
          .map((move) => post(t(`camp.move.${move}`), `${path}/${move}`)),
        modal(t('form.edit'), `${path}/edit`),
        allows(season, 'withdraw') && modal(t('camp.move.withdraw'), `${path}/withdraw`, { tone: 'danger' }),
      ];
      return {
        title: { text: String(season.year) },
        details: [
          stateCell(context, season),
          sizeCell(context, season),
          season.needs !== null && { text: season.needs, muted: true },
          season.reason !== null && { text: t('camp.rejectedBecause', { reason: season.reason }) },
        ],
        actions: [...decisionActions(context, season), ...(isOpen || season.year >= thisYear ? changes : [])],
      };
    }),
  });
}

function leadsCard(context: PageContext, { id, leadIds }: Camp, present: readonly Person[]): View {
  const { t } = context;
  const named = byId(present);
  return listCard({
    title: t('camp.leads'),
    empty: t('camp.leaderless'),
    actions: [present.length < maximumLeads && modal(t('camp.addLead'), `/camps/${id}/leads/new`, { icon: 'plus' })],
    items: leadIds.map((leadId) => {
      const title = personCell(context, named.get(leadId));
      const remove = t('camp.removeLeadNamed', { name: title.text });
      const look = { icon: 'user-minus', iconOnly: true };
      return { title, actions: [leadIds.length > 1 && modal(remove, `/camps/${id}/leads/${leadId}/remove`, look)] };
    }),
  });
}

export function managePage({ camps, people }: Services, access: CampsAccess): PageRoute {
  return page('/camps/:id/manage', access.camp.manage, async (context, camp) => {
    const { t, actor } = context;
    const { id } = camp;
    const [seasons, openYears, leads, plots, history] = await Promise.all([
      allRows((paging) => camps.seenBy(actor).listSeasons({ campId: id, sort: 'year', order: 'desc', ...paging })),
      camps.openYears(),
      people.getByIds(camp.leadIds),
      context.panels('camp', id),
      context.panels('history', id),
    ]);
    const { today, thisYear, publicYear, nameLockOn } = await camps.getSettings();
    const listed = seasons.some((season) => isListed(season, thisYear, publicYear));
    const locked = isNameLocked(nameLockOn, today, seasons);
    const oversees = campsPolicy.oversee(actor);
    const facts = factsCard({
      text: camp.description,
      facts: [
        ...publicFacts(context, camp),
        [t('camp.field.contact'), camp.contact !== null && { text: camp.contact }],
        [t('camp.registered'), { text: context.day(camp.createdAt) }],
      ],
    });
    return {
      title: camp.name,
      parent: { text: t(oversees ? 'camp.all' : 'camp.mine'), href: '/camps/manage' },
      badges: [
        listed ? { text: t('camp.listed'), badge: 'green' } : { text: t('camp.unlisted'), badge: 'secondary' },
        locked && { text: t('camp.locked'), badge: 'yellow' },
      ],
      actions: [
        listed && link(t('camp.publicPage'), `/camps/${id}`, { icon: 'world' }),
        link(t('campEnquiry.plural'), `/camps/${id}/messages`, { icon: 'mail' }),
        modal(t('form.edit'), `/camps/${id}/edit`, { icon: 'pencil' }),
        oversees && locked && modal(t('camp.rename'), `/camps/${id}/rename`, { icon: 'lock-open' }),
        oversees && !listed && modal(t('form.delete'), `/camps/${id}/delete`, { icon: 'trash', tone: 'danger' }),
      ],
      main: [
        ...(leads.some(isActive) ? [] : [alertCard({ text: t('camp.noActiveLead') })]),
        facts,
        seasonsCard(context, camp, seasons, { openYears, thisYear }),
        album(context, camp),
      ],
      aside: [leadsCard(context, camp, leads), ...plots, ...history],
    };
  });
}
