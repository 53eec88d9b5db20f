import { codeFile, codeFileBytes, firstRowKinds } from '@guildhall/application/contracts/campaigns';
import { encodings } from '@guildhall/application/kernel';
import {
  action,
  codeOptions,
  confirmation,
  type Fields,
  form,
  type PageRoute,
  type Reader,
  redirect,
} from '../kernel/index.ts';
import type { CampaignsAccess, Services } from './access.ts';

const fileFields = (reader: Reader): Fields<typeof codeFile> => ({
  file: { type: 'file', accept: '.csv,.tsv,.txt,.xlsx' },
  column: { half: true },
  firstRow: { type: 'select', options: codeOptions(reader, 'campaign.firstRow', firstRowKinds), half: true },
  encoding: { type: 'select', options: codeOptions(reader, 'import.encoding', encodings) },
});

export function codeForms({ campaigns }: Services, { manage }: CampaignsAccess): PageRoute[] {
  const upload = { access: manage, entity: 'campaign', schema: codeFile, uploadBytes: codeFileBytes };
  return [
    form('/campaigns/:id/load', {
      ...upload,
      describe: (context, { id }) => ({
        title: context.t('campaign.load'),
        submit: context.t('campaign.load'),
        cancel: `/campaigns/${id}`,
        fields: fileFields(context),
      }),
      submit: async ({ actor, t }, { id }, input) =>
        redirect(`/campaigns/${id}`, t('campaign.loadedNotice', await campaigns.loadCodes(actor.id, id, input))),
    }),

    form('/campaigns/:id/redemptions', {
      ...upload,
      describe: (context, { id }) => ({
        title: context.t('campaign.loadRedemptions'),
        intro: context.t('campaign.redemptionsIntro'),
        submit: context.t('campaign.redeem'),
        cancel: `/campaigns/${id}`,
        fields: fileFields(context),
      }),
      async submit({ actor, t }, { id }, input) {
        const { unknown, ...counts } = await campaigns.redeemFromFile(actor.id, id, input);
        const outcome = { ...counts, unknown: unknown.length, example: unknown[0] ?? '' };
        return redirect(`/campaigns/${id}`, t('campaign.redemptionsNotice', outcome));
      },
    }),

    confirmation('/campaigns/:id/discard', {
      access: manage,
      describe: ({ t }, { id, progress }) => ({
        title: t('campaign.discardTitle', { available: progress.available }),
        intro: t('campaign.discardIntro'),
        submit: t('campaign.discard'),
        cancel: `/campaigns/${id}`,
      }),
      async submit({ actor, t }, { id }) {
        await campaigns.discardAvailable(actor.id, id);
        return redirect(`/campaigns/${id}`, t('campaign.discardedNotice'));
      },
    }),

    action('/campaigns/:id/codes/:childId/redeem', manage, async ({ actor, params, t }, { id }) =>
      t('campaign.redeemedNotice', { code: (await campaigns.redeem(actor.id, id, params.childId)).value }),
    ),

    action('/campaigns/:id/codes/:childId/unredeem', manage, async ({ actor, params, t }, { id }) =>
      t('campaign.unredeemedNotice', { code: (await campaigns.unredeem(actor.id, id, params.childId)).value }),
    ),

    action('/campaigns/:id/codes/:childId/resend', manage, async ({ actor, params, t }, { id }) =>
      t('campaign.resentNotice', { code: (await campaigns.resend(actor.id, id, params.childId)).value }),
    ),
  ];
}
