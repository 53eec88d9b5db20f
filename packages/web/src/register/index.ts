import { notesOn } from '@guildhall/application/contracts/register';
import { registerPolicy } from '@guildhall/application/register';
import { admitted, type Subject, type WebModule } from '../kernel/index.ts';
import { registerAccess, type Services } from './access.ts';
import { registerApi } from './api.ts';
import { fieldPages } from './field-pages.ts';
import { entryForms } from './forms.ts';
import { registerPanels } from './panels.ts';

function subjectsOf({ register, people }: Services): Record<string, Subject> {
  return {
    field: {
      names: async (actor, ids) =>
        (await register.seenBy(actor).fields()).flatMap(({ id, name }) => (ids.includes(id) ? { id, text: name } : [])),
    },
    note: {
      async names(actor, ids) {
        const personIds = ids.flatMap((id) => (id.startsWith(notesOn('')) ? id.slice(notesOn('').length) : []));
        return (await people.getByIds(personIds))
          .filter(({ id }) => registerPolicy.annotate(actor, id))
          .map(({ id, name }) => ({ id: notesOn(id), text: name, href: `/people/${id}` }));
      },
    },
  };
}

export function registerModule(services: Services): WebModule {
  const access = registerAccess(services);
  return {
    pages: [...fieldPages(services, access), ...entryForms(services, access)],
    panels: registerPanels(services, access),
    listLinks: [
      { list: 'people', label: 'field.plural', href: '/fields', icon: 'forms', offeredTo: registerPolicy.defineFields },
    ],
    api: registerApi(services, access),
    subjects: subjectsOf(services),
    bulkActions: [
      {
        list: 'people',
        name: 'tag',
        label: 'register.addTag',
        offeredTo: registerPolicy.manage,
        ask: async ({ t }) => ({ label: t('register.tag') }),
        run: async (actor, id, tag) =>
          services.register.addTag(actor.id, (await admitted(access.annotate, actor, id)).id, tag),
      },
    ],
  };
}
