import { messagesPolicy } from '@guildhall/application/messages';
import type { WebModule } from '../kernel/index.ts';
import { messagesAccess, type Services } from './access.ts';
import { messagesApi } from './api.ts';
import { messageForms } from './forms.ts';
import { messagePages } from './pages.ts';
import { messagePanels } from './panels.ts';

export function messagesModule(services: Services): WebModule {
  const access = messagesAccess(services);
  const { write, writeToChosen, own } = messagesPolicy;
  return {
    menu: [{ group: 'messages', order: 5, label: 'mailing.plural', icon: 'send', href: '/messages', visible: write }],
    pages: [...messagePages(services, access), ...messageForms(services, access)],
    panels: messagePanels(services),
    api: messagesApi(services, access),
    listLinks: [{ list: 'home', label: 'mailing.new', href: '/messages/new', icon: 'send', offeredTo: write }],
    bulkActions: [
      { list: 'people', name: 'message', label: 'mailing.new', href: '/messages/new', offeredTo: writeToChosen },
    ],
    subjects: {
      mailing: {
        names: async (actor, ids) =>
          (await services.messages.getByIds(ids)).flatMap((mailing) => {
            const { id, subject, state } = mailing;
            if (own(actor, mailing)) return { id, text: subject, href: `/messages/${id}` };
            return state === 'sent' ? { id, text: subject } : [];
          }),
      },
    },
  };
}
