import { type Campaign, type CampaignWithProgress, campaignQuery } from '@guildhall/application/contracts/campaigns';
import { campaignStates } from '@guildhall/domain/campaigns';
import {
  type Action,
  barChart,
  type Cell,
  choiceFilter,
  factsCard,
  grid,
  type Maybe,
  modal,
  type PageRoute,
  page,
  post,
  type Reader,
  type View,
} from '../kernel/index.ts';
import type { CampaignsAccess, Services } from './access.ts';
import { codeGrid } from './code-grid.ts';

const tones = { draft: 'secondary', active: 'primary', completed: 'green' } as const;
const stages = ['total', 'granted', 'sent', 'redeemed'] as const;

const stateCell = ({ t }: Reader, { state }: Campaign): Cell => ({
  text: t(`campaign.state.${state}`),
  badge: tones[state],
});

function progressChart({ t, number }: Reader, { progress }: CampaignWithProgress): View {
  return barChart({
    title: t('campaign.progress'),
    series: [t('campaign.codes')],
    rows: (progress.total === 0 ? [] : stages).map((stage) => ({
      label: t(`campaign.stage.${stage}`),
      bars: [{ value: progress[stage], text: number(progress[stage]) }],
    })),
    empty: t('campaign.noProgress'),
  });
}

/** The next step comes first. */
function actionsFor({ t }: Reader, { id, state, progress }: CampaignWithProgress): Maybe<Action>[] {
  const to = (step: string): string => `/campaigns/${id}/${step}`;
  const isEmpty = progress.total === 0;
  return [
    state === 'draft' &&
      !isEmpty &&
      post(t('campaign.activate'), to('activate'), { icon: 'player-play', tone: 'primary' }),
    state === 'active' && modal(t('campaign.sendWave'), to('wave'), { icon: 'send', tone: 'primary' }),
    state !== 'completed' &&
      modal(t('campaign.load'), to('load'), { icon: 'upload', tone: isEmpty ? 'primary' : undefined }),
    state !== 'draft' && modal(t('campaign.loadRedemptions'), to('redemptions'), { icon: 'checks' }),
    modal(t('form.edit'), to('edit'), { icon: 'pencil' }),
    state === 'active' && modal(t('campaign.complete'), to('complete'), { icon: 'flag' }),
    state !== 'completed' && progress.available > 0 && modal(t('campaign.discard'), to('discard'), { tone: 'danger' }),
    state === 'draft' && modal(t('form.delete'), to('delete'), { icon: 'trash', tone: 'danger' }),
  ];
}

export function campaignPages(services: Services, access: CampaignsAccess): PageRoute[] {
  return [
    page('/campaigns', access.managers, async (context) => {
      const { t } = context;
      const list = await grid(context, {
        schema: campaignQuery,
        filters: { state: choiceFilter(context, 'campaign', 'state', campaignStates) },
        load: (query) => services.campaigns.list(query),
        columns: [
          {
            label: t('campaign.field.name'),
            sort: 'name',
            cell: ({ id, name }) => ({ text: name, href: `/campaigns/${id}` }),
          },
          { label: t('campaign.field.state'), cell: (campaign) => stateCell(context, campaign) },
          { label: t('campaign.progress'), cell: ({ progress }) => ({ text: t('campaign.summary', progress) }) },
          {
            label: t('campaign.field.createdAt'),
            sort: 'createdAt',
            minor: true,
            cell: ({ createdAt }) => ({ text: context.day(createdAt), muted: true }),
          },
        ],
        empty: t('campaign.empty'),
      });
      return {
        title: t('campaign.plural'),
        actions: [modal(t('campaign.new'), '/campaigns/new', { icon: 'plus', tone: 'primary' })],
        main: [list],
      };
    }),

    page('/campaigns/:id', access.manage, async (context, campaign) => {
      const { t } = context;
      const [codes, offers, history] = await Promise.all([
        codeGrid(services, context, campaign),
        context.panels('campaign', campaign.id),
        context.panels('history', campaign.id),
      ]);
      const facts = factsCard({
        text: campaign.description,
        facts: [
          [t('campaign.codeState.available'), { text: context.number(campaign.progress.available) }],
          [t('campaign.field.createdAt'), { text: context.day(campaign.createdAt) }],
        ],
      });
      return {
        title: campaign.name,
        parent: { text: t('campaign.plural'), href: '/campaigns' },
        badges: [stateCell(context, campaign)],
        actions: actionsFor(context, campaign),
        main: [progressChart(context, campaign), codes],
        aside: [facts, ...offers, ...history],
      };
    }),
  ];
}
