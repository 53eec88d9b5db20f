import { label, labelChanges, newLabel } from '@guildhall/application/contracts/catalog';
import { byText } from '@guildhall/application/kernel';
import { labelKinds } from '@guildhall/domain/catalog';
import {
  type ApiRoute,
  api,
  codeOptions,
  confirmation,
  form,
  listCard,
  modal,
  type PageRoute,
  page,
  redirect,
} from '../kernel/index.ts';
import type { CatalogAccess, Services } from './access.ts';

const path = '/product-labels';

export function labelPages({ catalog }: Services, access: CatalogAccess): PageRoute[] {
  return [
    page(path, access.staff, async ({ t, language }) => {
      const labels = (await catalog.labels()).toSorted(byText(({ name }) => name, language));
      return {
        title: t('productLabel.plural'),
        parent: { text: t('product.plural'), href: '/products' },
        main: labelKinds.map((kind) =>
          listCard({
            title: t(`productLabel.list.${kind}`),
            actions: [modal(t(`productLabel.new.${kind}`), `${path}/new?kind=${kind}`, { icon: 'plus' })],
            items: labels
              .filter((each) => each.kind === kind)
              .map(({ id, name }) => ({
                title: { text: name, href: `/products?${new URLSearchParams({ [kind]: name })}` },
                actions: [
                  modal(t('productLabel.rename', { name }), `${path}/${id}/edit`, { icon: 'pencil', iconOnly: true }),
                  modal(t('form.deleteTitle', { name }), `${path}/${id}/delete`, { icon: 'trash', iconOnly: true }),
                ],
              })),
            empty: t('productLabel.empty'),
          }),
        ),
      };
    }),

    form(`${path}/new`, {
      access: access.staff,
      entity: 'productLabel',
      schema: newLabel,
      describe: (context) => ({
        title: context.t('productLabel.plural'),
        submit: context.t('form.add'),
        cancel: path,
        fields: { name: {}, kind: { type: 'select', options: codeOptions(context, 'productLabel.list', labelKinds) } },
        values: { kind: context.query.kind },
      }),
      async submit({ actor, t }, _, input) {
        await catalog.createLabel(actor.id, input);
        return redirect(path, t('form.saved'));
      },
    }),

    form(`${path}/:id/edit`, {
      access: access.label,
      entity: 'productLabel',
      schema: labelChanges,
      describe: ({ t }, { name }) => ({
        title: t('productLabel.rename', { name }),
        intro: t('productLabel.renameIntro'),
        cancel: path,
        fields: { name: {} },
        values: { name },
      }),
      async submit({ actor, t }, { id }, input) {
        await catalog.renameLabel(actor.id, id, input);
        return redirect(path, t('form.saved'));
      },
    }),

    confirmation(`${path}/:id/delete`, {
      access: access.label,
      describe: ({ t }, { name }) => ({
        title: t('form.deleteTitle', { name }),
        intro: t('productLabel.deleteIntro'),
        submit: t('form.delete'),
        cancel: path,
      }),
      async submit({ actor, t }, { id, name }) {
        await catalog.deleteLabel(actor.id, id);
        return redirect(path, t('form.deleted', { name }));
      },
    }),
  ];
}

export function labelsApi({ catalog }: Services, access: CatalogAccess): ApiRoute[] {
  return [
    api(`GET ${path}`, {
      name: 'labels',
      summary: 'List the brands and types, in use or not',
      access: access.staff,
      response: label.array().readonly(),
      handle: () => catalog.labels(),
    }),
    api(`POST ${path}`, {
      name: 'createLabel',
      summary: 'Add a brand or a type',
      access: access.staff,
      body: newLabel,
      response: label,
      status: 201,
      handle: ({ actor, body }) => catalog.createLabel(actor.id, body),
    }),
    api(`PATCH ${path}/:id`, {
      name: 'renameLabel',
      summary: 'Rename a brand or a type, on its products too',
      access: access.label,
      body: labelChanges,
      response: label,
      handle: ({ actor, subject, body }) => catalog.renameLabel(actor.id, subject.id, body),
    }),
    api(`DELETE ${path}/:id`, {
      name: 'deleteLabel',
      summary: 'Delete a brand or a type, and take it off its products',
      access: access.label,
      handle: ({ actor, subject }) => catalog.deleteLabel(actor.id, subject.id),
    }),
  ];
}
