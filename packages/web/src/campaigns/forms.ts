import { campaignChanges, newCampaign, newWave } from '@guildhall/application/contracts/campaigns';
import {
  action,
  allowTeam,
  confirmation,
  deletion,
  type Fields,
  form,
  type PageRoute,
  redirect,
  teamOptions,
} from '../kernel/index.ts';
import type { CampaignsAccess, Services } from './access.ts';

const fields: Fields<typeof newCampaign> = { name: {}, description: { type: 'textarea' } };

export function campaignForms({ campaigns, teams }: Services, access: CampaignsAccess): PageRoute[] {
  return [
    form('/campaigns/new', {
      access: access.managers,
      entity: 'campaign',
      schema: newCampaign,
      describe: ({ t }) => ({ title: t('campaign.new'), submit: t('form.create'), cancel: '/campaigns', fields }),
      async submit({ actor, t }, _, input) {
        const { id } = await campaigns.create(actor.id, input);
        return redirect(`/campaigns/${id}`, t('campaign.createdNotice'));
      },
    }),

    form('/campaigns/:id/edit', {
      access: access.manage,
      entity: 'campaign',
      schema: campaignChanges,
      describe: ({ t }, values) => ({ title: t('campaign.edit'), cancel: `/campaigns/${values.id}`, fields, values }),
      async submit({ actor, t }, { id }, changes) {
        await campaigns.update(actor.id, id, changes);
        return redirect(`/campaigns/${id}`, t('form.saved'));
      },
    }),

    action('/campaigns/:id/activate', access.manage, async ({ actor, t }, { id }) => {
      await campaigns.activate(actor.id, id);
      return t('campaign.activatedNotice');
    }),

    form('/campaigns/:id/wave', {
      access: access.manage,
      entity: 'campaign',
      schema: newWave,
      async describe(context, { id, progress }) {
        const options = teamOptions(context, await teams.seenBy(context.actor).all(context.language));
        return {
          title: context.t('campaign.sendWave'),
          intro: context.t('campaign.waveIntro', { available: progress.available }),
          submit: context.t('campaign.grantAndSend'),
          cancel: `/campaigns/${id}`,
          fields: { teamId: { type: 'select', options } },
        };
      },
      async submit({ actor, t }, { id }, input) {
        allowTeam(actor, input.teamId);
        return redirect(`/campaigns/${id}`, t('campaign.waveNotice', await campaigns.sendWave(actor.id, id, input)));
      },
    }),

    confirmation('/campaigns/:id/complete', {
      access: access.manage,
      describe: ({ t }, { id, name }) => ({
        title: t('campaign.completeTitle', { name }),
        intro: t('campaign.completeIntro'),
        submit: t('campaign.complete'),
        cancel: `/campaigns/${id}`,
      }),
      async submit({ actor, t }, { id }) {
        await campaigns.complete(actor.id, id);
        return redirect(`/campaigns/${id}`, t('campaign.completedNotice'));
      },
    }),

    deletion('/campaigns/:id', {
      access: access.manage,
      intro: 'campaign.deleteIntro',
      name: ({ name }) => name,
      remove: campaigns.delete,
      next: '/campaigns',
    }),
  ];
}
