import { create, edit, isPricedAt, type Product } from '@guildhall/domain/catalog';
import { expectVersion, InvalidInput, type Money, NotFound, RuleViolation } from '@guildhall/domain/kernel';
import { type CatalogService, newProduct, pricesChanged, productChanges } from '../contracts/catalog.ts';
import { byId, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

type Editing = Pick<CatalogService, 'create' | 'createMany' | 'update' | 'updateMany' | 'delete' | 'restore'>;

export function editing({ products, audit, organisation, events, clock, newId, unitOfWork }: Dependencies): Editing {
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
      const created = await products.insertMany(drafts);
      await audit.recordMany(created.map(({ id }) => ({ actorId, action: 'product.created', subjectId: id })));
      return created;
    });

  const updateMany: Editing['updateMany'] = (actorId, updates) =>
    unitOfWork(async () => {
      const stored = byId(await products.getByIds(updates.map(({ id }) => id)));
      const edits = updates.map(({ id, changes }) => {
        const { version, ...fields } = parse(productChanges, changes);
        const before = stored.get(id);
        if (!before) throw new NotFound('product', id);
        expectVersion(before, version);
        return { before, after: edit(before, fields) };
      });
      const repriced = edits
        .filter(({ before, after }) => !isPricedAt(before, after.price))
        .map(({ before, after }) => ({ productId: after.id, before: before.price, after: after.price }));
      await expectShopCurrency(repriced.map(({ after }) => after));
      const saved = await products.updateMany(edits.map(({ after }) => after));
      await audit.recordMany(
        saved.map((after) => ({
          actorId,
          action: 'product.updated',
          subjectId: after.id,
          before: stored.get(after.id),
          after,
        })),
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
      unitOfWork(async () => {
        const product = await products.softDelete(await products.get(id), clock.now());
        await audit.record({ actorId, action: 'product.deleted', subjectId: id });
        return product;
      }),

    restore: (actorId, id) =>
      unitOfWork(async () => {
        const deleted = await products.get(id, { includeDeleted: true });
        if (deleted.deletedAt === null) throw new RuleViolation('error.notDeleted');
        const product = await products.restore(deleted);
        await audit.record({ actorId, action: 'product.restored', subjectId: id });
        return product;
      }),
  };
}
