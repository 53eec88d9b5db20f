import { decimalsOf } from '@guildhall/domain/kernel';
import type { CatalogService } from '../contracts/catalog.ts';
import { sampleProducts } from '../contracts/catalog.ts';
import type { OrganisationService } from '../contracts/organisation.ts';
import type { Sampling } from '../kernel/index.ts';

const samples = [
  ['T-shirt', 'Camiseta', 'Tişört', 'Sample Threads', 'Clothes', 15, 40],
  ['Hoodie', 'Sudadera', 'Kapüşonlu', 'Sample Threads', 'Clothes', 35, 12],
  ['Mug', 'Taza', 'Kupa', 'Sample Pottery', 'Kitchen', 9, 25],
  ['Poster', 'Cartel', 'Afiş', 'Sample Press', 'Print', 6, null],
  ['Songbook', 'Cancionero', 'Şarkı kitabı', 'Sample Press', 'Print', 12, null],
  ['Teapot', 'Tetera', 'Demlik', 'Sample Pottery', 'Kitchen', 28, 3],
  ['Cap', 'Gorra', 'Şapka', 'Sample Threads', 'Clothes', 11, 0],
] as const;

export async function catalogSamples(
  { catalog, organisation }: { readonly catalog: CatalogService; readonly organisation: OrganisationService },
  { actorId, offer }: Sampling,
): Promise<void> {
  const { currency } = await organisation.get();
  const added = await catalog.createMany(
    actorId,
    samples.map(([name, es, tr, brand, type, price, stock], index) => ({
      code: `SAMPLE-${index + 1}`,
      name: `${name} (sample)`,
      description: 'Sample data: delete this product when you have your own.',
      translations: {
        es: { name: `${es} (ejemplo)`, description: null },
        tr: { name: `${tr} (örnek)`, description: null },
      },
      brand,
      type,
      price: { amount: price * 10 ** decimalsOf(currency), currency },
      taxRate: type === 'Print' ? 4 : 21,
      stock,
    })),
  );
  offer(
    sampleProducts,
    added.filter(({ stock }) => stock === null || stock > 10).map(({ id }) => id),
  );
}
