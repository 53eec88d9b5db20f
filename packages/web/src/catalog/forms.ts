import {
  type Label,
  newProduct,
  type Product,
  pictureBytes,
  pictureUpload,
  productChanges,
  translation,
} from '@guildhall/application/contracts/catalog';
import {
  confirmation,
  deletion,
  type Fields,
  form,
  type PageRoute,
  type Reader,
  redirect,
  restoration,
} from '../kernel/index.ts';
import type { CatalogAccess, Services } from './access.ts';
import { facetOptions } from './shop.ts';

const wording: Fields<typeof translation> = { name: {}, description: { type: 'textarea' } };

export function productForms({ catalog, organisation }: Services, access: CatalogAccess): PageRoute[] {
  async function fields(reader: Reader, currency: string, product?: Product): Promise<Fields<typeof newProduct>> {
    const labels = await catalog.labels();
    function select(kind: Label['kind']) {
      // An erasure can leave a product with a name that is on no list.
      const names = new Set(
        [...labels.filter((each) => each.kind === kind).map(({ name }) => name), product?.[kind] ?? []].flat(),
      );
      return { type: 'select', options: facetOptions(reader, [...names]), half: true } as const;
    }
    return {
      ...wording,
      code: { half: true },
      stock: { type: 'integer', half: true },
      price: { type: 'money', currency, half: true },
      taxRate: { type: 'percent', half: true },
      brand: select('brand'),
      type: select('type'),
      translations: false,
    };
  }

  return [
    form('/products/new', {
      access: access.staff,
      entity: 'product',
      schema: newProduct,
      describe: async (context) => ({
        title: context.t('product.new'),
        cancel: '/products',
        fields: await fields(context, (await organisation.get()).currency),
      }),
      submit: async ({ actor, t }, _, input) =>
        redirect(`/products/${(await catalog.create(actor.id, input)).id}`, t('product.createdNotice')),
    }),

    form('/products/:id/edit', {
      access: access.manage,
      entity: 'product',
      schema: productChanges,
      async describe(context, product) {
        const { currency } = await organisation.get();
        // Shown as it stands, an amount in a former currency would be saved as the same number of the new one.
        const price = product.price.currency === currency ? product.price : undefined;
        return {
          title: context.t('product.edit'),
          cancel: `/products/${product.id}`,
          fields: await fields(context, currency, product),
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
