import { create, edit, isPricedAt, type Product } from '@guildhall/domain/catalog';
import { expectVersion, InvalidInput, type Money, NotFound } from '@guildhall/domain/kernel';
import { type CatalogService, newProduct, pricesChanged, productChanges } from '../contracts/catalog.ts';
import { audited, byId, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { listLabels } from './labels.ts';

type Editing = Pick<CatalogService, 'create' | 'createMany' | 'update' | 'updateMany' | 'delete' | 'restore'>;

export function editing(dependencies: Dependencies): Editing {
  const { products, organisation, events, clock, newId, unitOfWork } = dependencies;
  const records = audited(products, dependencies);

  async function expectShopCurrency(prices: readonly Money[]): Promise<void> {
    const { currency } = await organisation.get();
    if (prices.some((price) => price.currency !== currency)) {
      throw new InvalidInput([{ field: 'price', code: 'product.wrongCurrency', params: { currency } }]);
    }
  }

  const createMany: Editing['createMany'] = (actorId, inputs) =>
    unitOfWork(async () => {
      const now = clock.now();
      const drafts = inputs.map((input) => create({ ...parse(newProduct, input), id: newId() }, now));
      await expectShopCurrency(drafts.map(({ price }) => price));
      await listLabels(dependencies, drafts);
      return records.insertMany(drafts, { actorId, action: 'product.created' });
    });

  const updateMany: Editing['updateMany'] = (actorId, updates) =>
    unitOfWork(async () => {
      const stored = byId(await products.getByIds(updates.map(({ id }) => id)));
      const edits = updates.map(({ id, changes }) => {
        const { version, ...fields } = parse(productChanges, changes);
        const before = stored.get(id);
        if (!before) throw new NotFound('product', id);
        expectVersion(before, version);
        return { before, fields, after: edit(before, fields) };
      });
      const repriced = edits
        .filter(({ before, after }) => !isPricedAt(before, after.price))
        .map(({ before, after }) => ({ productId: after.id, before: before.price, after: after.price }));
      await expectShopCurrency(repriced.map(({ after }) => after));
      await listLabels(
        dependencies,
        edits.map(({ fields }) => fields),
      );
      const saved = await records.updateMany(
        stored,
        edits.map(({ after }) => after),
        { actorId, action: 'product.updated' },
      );
      if (repriced.length > 0) await events.publish(pricesChanged, repriced);
      return saved;
    });

  return {
    createMany,
    updateMany,
    create: async (actorId, input) => (await createMany(actorId, [input]))[0] as Product,
    update: async (actorId, id, changes) => (await updateMany(actorId, [{ id, changes }]))[0] as Product,

    delete: (actorId, id) =>
      unitOfWork(async () => records.softDelete(await products.get(id), { actorId, action: 'product.deleted' })),

    restore: (actorId, id) =>
      unitOfWork(async () =>
        records.restore(await products.get(id, { includeDeleted: true }), { actorId, action: 'product.restored' }),
      ),
  };
}
