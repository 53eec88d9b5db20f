import { type SetupService, sampleRemoval } from '@guildhall/application/contracts/setup';
import { setupPolicy } from '@guildhall/application/setup';
import {
  type ApiRoute,
  api,
  confirmation,
  listCard,
  modal,
  type PageRoute,
  type Panel,
  redirect,
  when,
} from '../kernel/index.ts';

const access = when(setupPolicy.manage);

export const samplesPanel = (setup: SetupService): Panel => ({
  slot: 'homeAside',
  order: 95,
  async load({ actor, t }) {
    if (!setupPolicy.manage(actor) || !(await setup.hasSampleData())) return undefined;
    const actions = [modal(t('setup.samples.remove'), '/sample-data/delete')];
    return listCard({ title: t('setup.samples.title'), items: [], empty: t('setup.samples.present'), actions });
  },
});

export const samplesRemoval = (setup: SetupService): PageRoute => ({
  ...confirmation('/sample-data/delete', {
    access,
    describe: ({ t }) => ({
      title: t('setup.samples.title'),
      intro: t('setup.samples.intro'),
      submit: t('setup.samples.remove'),
      cancel: '/',
    }),
    submit: async ({ actor, t }) => redirect('/', t('setup.samples.removed', await setup.removeSampleData(actor.id))),
  }),
  countsFailures: true,
});

export const samplesApi = (setup: SetupService): ApiRoute =>
  api('POST /sample-data/remove', {
    name: 'removeSampleData',
    summary: 'Delete the sample data for good, and nothing that people added',
    access,
    countsFailures: true,
    response: sampleRemoval,
    handle: ({ actor }) => setup.removeSampleData(actor.id),
  });
