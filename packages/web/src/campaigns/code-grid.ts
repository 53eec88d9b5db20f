import { type Campaign, type Code, codeQuery } from '@guildhall/application/contracts/campaigns';
import { codeStates } from '@guildhall/domain/campaigns';
import {
  type Action,
  codeOptions,
  grid,
  type Maybe,
  type PageContext,
  personCell,
  post,
  type View,
} from '../kernel/index.ts';
import type { Services } from './access.ts';
import { listNamedCodes } from './named-codes.ts';

const tones = { available: 'secondary', granted: 'yellow', sent: 'primary', redeemed: 'green' } as const;

function actionsFor({ t }: PageContext, { id, campaignId, value, state, personId }: Code): Maybe<Action>[] {
  const button = (verb: 'resend' | 'redeem' | 'unredeem', icon: string): Action =>
    post(t(`campaign.${verb}Named`, { code: value }), `/campaigns/${campaignId}/codes/${id}/${verb}`, {
      icon,
      iconOnly: true,
      id: `${verb === 'resend' ? verb : 'toggle'}-${id}`,
    });
  return state === 'redeemed'
    ? [button('unredeem', 'arrow-back-up')]
    : [personId !== null && button('resend', 'mail-forward'), button('redeem', 'check')];
}

export function codeGrid(services: Services, context: PageContext, campaign: Campaign): Promise<View> {
  const { t } = context;
  return grid(context, {
    title: t('campaign.codes'),
    schema: codeQuery,
    filters: {
      state: {
        label: t('campaign.field.state'),
        any: t('grid.all'),
        options: codeOptions(context, 'campaign.codeState', codeStates),
      },
      personId: { label: t('campaign.holder'), any: t('grid.anyone'), picker: 'person' },
    },
    load: (query) => listNamedCodes(services, campaign.id, query),
    columns: [
      { label: t('campaign.field.codeId'), sort: 'value', cell: ({ value }) => ({ text: value }) },
      {
        label: t('campaign.field.state'),
        cell: ({ state }) => ({ text: t(`campaign.codeState.${state}`), badge: tones[state] }),
      },
      {
        label: t('campaign.holder'),
        cell: ({ personId: id, personName: name, grantedAt }) =>
          grantedAt !== null && personCell(context, id === null || name === null ? undefined : { id, name }),
      },
    ],
    actions: (code) => (campaign.state === 'draft' ? [] : actionsFor(context, code)),
    empty: t('campaign.noCodes'),
  });
}
