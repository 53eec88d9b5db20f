import { erasureStatus, personalData } from '@guildhall/application/contracts/privacy';
import { privacyPolicy } from '@guildhall/application/privacy';
import { allow, api, ownGuard, type WebModule } from '../kernel/index.ts';
import { privacyPages, privacyPanels, type Services } from './pages.ts';

export function privacyModule(services: Services): WebModule {
  const { people, privacy } = services;
  const access = ownGuard(async (actor, { id }) => {
    allow(privacyPolicy.actFor(actor, id));
    return { id, name: (await people.get(id, { includeDeleted: true })).name };
  });
  return {
    menu: [{ group: 'account', order: 30, label: 'privacy.title', icon: 'eye-off', href: '/privacy', ownThings: true }],
    pages: privacyPages(services, access),
    panels: privacyPanels(services),
    api: [
      api('GET /people/:id/data', {
        name: 'export',
        summary: 'Download all that the site holds about you',
        access,
        response: personalData,
        handle: ({ actor, subject }) => privacy.exportFor(actor.id, subject.id),
      }),
      api('POST /people/:id/erasure', {
        name: 'requestErasure',
        summary: 'Ask to be erased in 30 days',
        access,
        response: erasureStatus,
        handle: ({ actor, subject }) => privacy.requestErasure(actor.id, subject.id),
      }),
      api('DELETE /people/:id/erasure', {
        name: 'cancelErasure',
        summary: 'Call an erasure off',
        access,
        response: erasureStatus,
        handle: ({ actor, subject }) => privacy.cancelErasure(actor.id, subject.id),
      }),
    ],
  };
}
