import { requirement } from '@guildhall/application/contracts/factors';
import { factorsPolicy } from '@guildhall/application/factors';
import {
  codeOptions,
  confirmation,
  form,
  listCard,
  modal,
  type PageRoute,
  type Panel,
  redirect,
} from '../kernel/index.ts';
import type { FactorsAccess, Services } from './access.ts';
import { path } from './own-pages.ts';

export function adminPages({ factors }: Services, access: FactorsAccess): PageRoute[] {
  return [
    form('/factor-requirement', {
      access: access.require,
      entity: 'factor',
      schema: requirement,
      describe: async (context) => ({
        title: context.t('factor.require'),
        intro: context.t('factor.requireIntro'),
        cancel: path,
        values: { roles: await factors.requiredRoles() },
        fields: {
          roles: { type: 'checkboxes', options: codeOptions(context, 'person.role', await factors.knownRoles()) },
        },
      }),
      async submit({ actor, t }, _, input) {
        await factors.requireFor(actor.id, input);
        return redirect(path, t('form.saved'));
      },
    }),

    confirmation('/people/:id/factors/reset', {
      access: access.reset,
      describe: ({ t }, { id, name }) => ({
        title: t('factor.reset'),
        intro: t('factor.resetIntro', { name }),
        submit: t('factor.reset'),
        cancel: `/people/${id}`,
      }),
      async submit({ actor, t }, { id }) {
        await factors.reset(actor.id, id);
        return redirect(`/people/${id}`, t('action.person.factorRemoved'));
      },
    }),
  ];
}

export const resetPanel = ({ factors }: Services): Panel => ({
  slot: 'personAside',
  order: 31,
  async load({ actor, t }, id) {
    if (!factorsPolicy.manage(actor) || id === actor.id) return undefined;
    const items = (await factors.statusOf(id)).factors.map(({ kind }) => ({
      title: { text: t(`factor.kind.${kind}`) },
    }));
    const actions = [modal(t('factor.reset'), `/people/${id}/factors/reset`, { tone: 'danger' })];
    return items.length > 0 ? listCard({ title: t('factor.plural'), items, empty: '', actions }) : undefined;
  },
});
