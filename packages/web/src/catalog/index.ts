import { catalogPolicy } from '@guildhall/application/catalog';
import type { Product } from '@guildhall/application/contracts/catalog';
import type { Money } from '@guildhall/domain/kernel';
import type { Reader, WebModule } from '../kernel/index.ts';
import { catalogAccess, type Services } from './access.ts';
import { catalogApi } from './api.ts';
import { catalogBulkActions } from './bulk.ts';
import { productForms } from './forms.ts';
import { labelPages, labelsApi } from './labels.ts';
import { productPages } from './pages.ts';
import { shopPages } from './shop.ts';

function showTranslations({ t, nameOf }: Reader, translations: Product['translations']): string {
  const each = Object.entries(translations).map(
    ([code, { name, description }]) => `${nameOf('language', code)}: ${[name, description].filter(Boolean).join(', ')}`,
  );
  return each.join('; ') || t('form.none');
}

export function catalogModule(services: Services): WebModule {
  const access = catalogAccess(services);
  const visible = catalogPolicy.manage;
  return {
    menu: [
      {
        group: 'shop',
        order: 10,
        label: 'product.shop',
        icon: 'building-store',
        href: '/shop',
        ownThings: true,
        public: true,
      },
      { group: 'shop', order: 30, label: 'product.plural', icon: 'package', href: '/products', visible },
    ],
    pages: [
      ...shopPages(services, access),
      ...productPages(services, access),
      ...productForms(services, access),
      ...labelPages(services, access),
    ],
    api: [...catalogApi(services, access), ...labelsApi(services, access)],
    bulkActions: catalogBulkActions(services, access),
    subjects: {
      productLabel: {
        names: async (_actor, ids) =>
          (await services.catalog.labels())
            .filter(({ id }) => ids.includes(id))
            .map(({ id, name }) => ({ id, text: name })),
        formats: { kind: ({ t }, kind: string) => t(`productLabel.list.${kind}`) },
      },
      product: {
        names: async (actor, ids) =>
          (await services.catalog.getByIds(ids, { includeDeleted: true }))
            .filter((product) => catalogPolicy.see(actor, product))
            .map(({ id, name }) => ({ id, text: name, href: `${visible(actor) ? '/products' : '/shop'}/${id}` })),
        formats: { price: (reader, price: Money) => reader.money(price), translations: showTranslations },
      },
    },
  };
}
