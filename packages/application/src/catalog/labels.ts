import { type Label, labelKinds, type Product } from '@guildhall/domain/catalog';
import { type CatalogService, labelChanges, newLabel } from '../contracts/catalog.ts';
import { type ActorId, audited, byId, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import type { LabelRepository } from './ports.ts';

type Labelling = Pick<CatalogService, 'labels' | `${'get' | 'create' | 'rename' | 'delete'}Label`>;

/** Puts what the products are given on the lists. Call it before saving them, as a renaming locks in that order. */
export async function listLabels(
  { labels, newId }: Dependencies,
  given: readonly Partial<Pick<Product, Label['kind']>>[],
): Promise<void> {
  const named = labelKinds.flatMap((kind) =>
    [...new Set(given.flatMap((each) => each[kind] ?? []))].sort().map((name) => ({ id: newId(), kind, name })),
  );
  if (named.length > 0) await labels?.keep(named);
}

export function labelling(dependencies: Dependencies): Labelling {
  const { products, audit, newId, unitOfWork } = dependencies;

  function labels(): LabelRepository {
    if (!dependencies.labels) throw new TypeError('Lists of brands and types need the port `labels`');
    return dependencies.labels;
  }

  /** Deleted products too, or restoring one would bring the old name back. */
  async function relabel(actorId: ActorId, { kind, name }: Label, newName: string | null): Promise<void> {
    const having = (await products.all({ includeDeleted: true })).filter((product) => product[kind] === name);
    await audited(products, dependencies).updateMany(
      byId(having),
      having.map((product) => ({ ...product, [kind]: newName })),
      { actorId, action: 'product.updated' },
    );
  }

  return {
    labels: async () => (await dependencies.labels?.all()) ?? [],
    getLabel: (id) => labels().get(id),

    createLabel: (actorId, input) =>
      unitOfWork(() =>
        audited(labels(), dependencies).insert(
          { id: newId(), ...parse(newLabel, input) },
          { actorId, action: 'productLabel.created' },
        ),
      ),

    renameLabel: (actorId, id, input) =>
      unitOfWork(async () => {
        const { name } = parse(labelChanges, input);
        const before = await labels().purge(id);
        const [after] = (await labels().keep([{ ...before, name }])) as [Label];
        await relabel(actorId, before, name);
        await audit.record({
          actorId,
          action: 'productLabel.renamed',
          subjectId: id,
          before,
          after: { ...before, name },
        });
        return after;
      }),

    deleteLabel: (actorId, id) =>
      unitOfWork(async () => {
        const label = await audited(labels(), dependencies).purge(id, { actorId, action: 'productLabel.deleted' });
        await relabel(actorId, label, null);
      }),
  };
}
