import { catalogPolicy } from '@guildhall/application/catalog';
import {
  facets,
  newProduct,
  pictureBytes,
  pictureUpload,
  product,
  productChanges,
  productQuery,
} from '@guildhall/application/contracts/catalog';
import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, allow, anyone, api, historyApi } from '../kernel/index.ts';
import type { CatalogAccess, Services } from './access.ts';
import { offer, offerOf } from './offers.ts';

export function catalogApi({ catalog, organisation, audit }: Services, access: CatalogAccess): ApiRoute[] {
  return [
    api('GET /products', {
      name: 'list',
      summary: 'List the products in the shop',
      access: anyone,
      query: productQuery,
      response: pageSchema(offer),
      async handle({ actor, query }) {
        allow(!query.deleted || catalogPolicy.manage(actor));
        const [{ total, rows }, { currency }] = await Promise.all([catalog.list(query), organisation.get()]);
        return { total, rows: rows.map((row) => offerOf(row, query.language, currency)) };
      },
    }),
    api('GET /product-facets', {
      name: 'facets',
      summary: 'List the brands and types that are in use',
      access: anyone,
      response: facets,
      handle: () => catalog.facets(),
    }),
    api('POST /products', {
      name: 'create',
      summary: 'Add a product',
      access: access.staff,
      body: newProduct,
      response: product,
      status: 201,
      handle: ({ actor, body }) => catalog.create(actor.id, body),
    }),
    api('GET /products/:id', {
      name: 'get',
      summary: 'Read a product',
      access: access.see,
      query: productQuery.pick({ language: true }),
      response: offer,
      handle: async ({ subject, query }) => offerOf(subject, query.language, (await organisation.get()).currency),
    }),
    api('PATCH /products/:id', {
      name: 'update',
      summary: 'Change, translate, reprice or restock a product',
      access: access.manage,
      body: productChanges,
      response: product,
      handle: ({ actor, subject, body }) => catalog.update(actor.id, subject.id, body),
    }),
    api('DELETE /products/:id', {
      name: 'delete',
      summary: 'Delete a product, which can be restored',
      access: access.manage,
      handle: async ({ actor, subject }) => void (await catalog.delete(actor.id, subject.id)),
    }),
    api('POST /products/:id/restore', {
      name: 'restore',
      summary: 'Restore a deleted product',
      access: access.manage,
      response: product,
      handle: ({ actor, subject }) => catalog.restore(actor.id, subject.id),
    }),
    api('PUT /products/:id/picture', {
      name: 'setPicture',
      summary: "Set a product's picture",
      access: access.manage,
      body: pictureUpload,
      uploadBytes: pictureBytes,
      response: product,
      handle: ({ actor, subject, body }) => catalog.setPicture(actor.id, subject.id, body),
    }),
    api('DELETE /products/:id/picture', {
      name: 'removePicture',
      summary: "Remove a product's picture",
      access: access.manage,
      handle: async ({ actor, subject }) => void (await catalog.removePicture(actor.id, subject.id)),
    }),
    historyApi(audit, '/products/:id', 'a product', access.manage),
  ];
}
