import {
  newProduct,
  pictureBytes,
  pictureUpload,
  productChanges,
  translation,
} from '@guildhall/application/contracts/catalog';
import { confirmation, deletion, type Fields, form, type PageRoute, redirect, restoration } from '../kernel/index.ts';
import type { CatalogAccess, Services } from './access.ts';

const wording: Fields<typeof translation> = { name: {}, description: { type: 'textarea' } };

const fields = (currency: string): Fields<typeof newProduct> => ({
  ...wording,
  code: {},
  price: { type: 'money', currency, half: true },
  stock: { type: 'integer', half: true },
  brand: { half: true },
  type: { half: true },
  translations: false,
});

export function productForms({ catalog, organisation }: Services, access: CatalogAccess): PageRoute[] {
  return [
    form('/products/new', {
      access: access.staff,
      entity: 'product',
      schema: newProduct,
      describe: async ({ t }) => ({
        title: t('product.new'),
        cancel: '/products',
        fields: fields((await organisation.get()).currency),
      }),
      submit: async ({ actor, t }, _, input) =>
        redirect(`/products/${(await catalog.create(actor.id, input)).id}`, t('product.createdNotice')),
    }),

    form('/products/:id/edit', {
      access: access.manage,
      entity: 'product',
      schema: productChanges,
      async describe({ t }, product) {
        const { currency } = await organisation.get();
        // Shown as it stands, an amount in a former currency would be saved as the same number of the new one.
        const price = product.price.currency === currency ? product.price : undefined;
        return {
          title: t('product.edit'),
          cancel: `/products/${product.id}`,
          fields: fields(currency),
          values: { ...product, price },
        };
      },
      async submit({ actor, t }, { id }, changes) {
        await catalog.update(actor.id, id, changes);
        return redirect(`/products/${id}`, t('form.saved'));
      },
    }),

    form('/products/:id/translations/:code', {
      access: access.translate,
      entity: 'product',
      schema: translation.extend({ version: productChanges.shape.version }),
      describe: ({ t, nameOf }, { product, language }) => ({
        title: t('product.translateInto', { language: nameOf('language', language) }),
        intro: t('product.translateIntro', { name: product.name }),
        cancel: `/products/${product.id}`,
        fields: wording,
        values: { ...product.translations[language], version: product.version },
      }),
      async submit({ actor, t }, { product, language }, { version, ...translated }) {
        await catalog.update(actor.id, product.id, { version, translations: { [language]: translated } });
        return redirect(`/products/${product.id}`, t('form.saved'));
      },
    }),

    form('/products/:id/picture', {
      access: access.manage,
      entity: 'product',
      schema: pictureUpload,
      uploadBytes: pictureBytes,
      describe: ({ t }, { id }) => ({
        title: t('product.field.picture'),
        cancel: `/products/${id}`,
        fields: { picture: { type: 'file', accept: 'image/jpeg,image/png,image/webp,image/gif' } },
      }),
      async submit({ actor, t }, { id }, input) {
        await catalog.setPicture(actor.id, id, input);
        return redirect(`/products/${id}`, t('form.saved'));
      },
    }),

    confirmation('/products/:id/picture/remove', {
      access: access.manage,
      describe: ({ t }, { id, name }) => ({
        title: t('product.removePicture'),
        intro: t('product.removePictureIntro', { name }),
        submit: t('form.delete'),
        cancel: `/products/${id}`,
      }),
      async submit({ actor, t }, { id }) {
        await catalog.removePicture(actor.id, id);
        return redirect(`/products/${id}`, t('form.saved'));
      },
    }),

    deletion('/products/:id', {
      access: access.manage,
      intro: 'product.deleteIntro',
      name: ({ name }) => name,
      remove: catalog.delete,
      next: '/products',
    }),

    restoration('/products/:id', access.manage, catalog.restore),
  ];
}
