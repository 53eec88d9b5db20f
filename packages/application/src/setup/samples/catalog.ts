import { decimalsOf, type Id } from '@guildhall/domain/kernel';
import type { ActorId } from '../../kernel/index.ts';
import type { Dependencies } from '../dependencies.ts';

const samples = [
  ['T-shirt', 'Camiseta', 'Tişört', 'Sample Threads', 'Clothes', 15, 40],
  ['Hoodie', 'Sudadera', 'Kapüşonlu', 'Sample Threads', 'Clothes', 35, 12],
  ['Mug', 'Taza', 'Kupa', 'Sample Pottery', 'Kitchen', 9, 25],
  ['Poster', 'Cartel', 'Afiş', 'Sample Press', 'Print', 6, null],
  ['Songbook', 'Cancionero', 'Şarkı kitabı', 'Sample Press', 'Print', 12, null],
  ['Teapot', 'Tetera', 'Demlik', 'Sample Pottery', 'Kitchen', 28, 3],
  ['Cap', 'Gorra', 'Şapka', 'Sample Threads', 'Clothes', 11, 0],
] as const;

/** Gives the products of which there are plenty. */
export async function addProducts({ catalog, organisation }: Dependencies, actorId: ActorId): Promise<Id[]> {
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
      stock,
    })),
  );
  return added.filter(({ stock }) => stock === null || stock > 10).map(({ id }) => id);
}
