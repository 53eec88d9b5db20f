import { feedbackPolicy } from '@guildhall/application/feedback';
import type { WebModule } from '../kernel/index.ts';
import { feedbackAccess, type Services } from './access.ts';
import { feedbackApi } from './api.ts';
import { feedbackForms } from './forms.ts';
import { feedbackPages } from './pages.ts';
import { myReportsPanel } from './panels.ts';

export function feedbackModule(services: Services): WebModule {
  const access = feedbackAccess(services);
  const entry = { order: 60, label: 'feedback.plural', icon: 'message', href: '/feedback' };
  return {
    menu: [
      { ...entry, group: 'requests', visible: feedbackPolicy.triage },
      // Members find their reports on their profile, whose cards the others do not get.
      { ...entry, group: 'account', ownThings: true, visible: ({ admitted }) => !admitted },
    ],
    footer: [{ label: 'feedback.new', href: '/feedback/new' }],
    pages: [...feedbackPages(services, access), ...feedbackForms(services, access)],
    panels: [myReportsPanel(services)],
    api: feedbackApi(services, access),
    subjects: {
      feedback: {
        names: async (actor, ids) =>
          (await services.feedback.seenBy(actor).getByIds(ids)).map(({ id, title }) => ({
            id,
            text: title,
            href: `/feedback/${id}`,
          })),
      },
    },
  };
}
