import { feedbackPolicy } from '@guildhall/application/feedback';
import type { WebModule } from '../kernel/index.ts';
import { feedbackAccess, type Services } from './access.ts';
import { feedbackApi } from './api.ts';
import { feedbackForms } from './forms.ts';
import { feedbackPages } from './pages.ts';

export function feedbackModule(services: Services): WebModule {
  const access = feedbackAccess(services);
  return {
    name: 'feedback',
    menu: [
      { group: 'account', order: 60, label: 'feedback.plural', icon: 'message', href: '/feedback', ownThings: true },
    ],
    footer: [{ label: 'feedback.new', href: '/feedback/new' }],
    pages: [...feedbackPages(services, access), ...feedbackForms(services, access)],
    api: feedbackApi(services, access),
    subjects: {
      feedback: {
        names: async (actor, ids) =>
          (await services.feedback.getByIds(ids))
            .filter((report) => feedbackPolicy.see(actor, report))
            .map(({ id, title }) => ({ id, text: title, href: `/feedback/${id}` })),
      },
    },
  };
}
