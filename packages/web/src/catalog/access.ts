import { catalogPolicy } from '@guildhall/application/catalog';
import type { AuditService } from '@guildhall/application/contracts/audit';
import type { CatalogService, Label, Product } from '@guildhall/application/contracts/catalog';
import type { OrganisationService } from '@guildhall/application/contracts/organisation';
import { type Language, languages } from '@guildhall/application/kernel';
import { type Actor, NotFound } from '@guildhall/domain/kernel';
import { type Access, allow, guard, orNotFound, when } from '../kernel/index.ts';

export interface Services {
  readonly audit: AuditService;
  readonly catalog: CatalogService;
  readonly organisation: OrganisationService;
}

export interface CatalogAccess {
  readonly staff: Access<void>;
  /** Anyone, signed in or not. Only staff see a deleted product. */
  readonly see: Access<Product, Actor | undefined>;
  readonly manage: Access<Product>;
  readonly label: Access<Label>;
  readonly translate: Access<{ readonly product: Product; readonly language: Language }>;
}

export function catalogAccess({ catalog }: Services): CatalogAccess {
  function managed(actor: Actor, id: string): Promise<Product> {
    allow(catalogPolicy.manage(actor));
    return catalog.get(id, { includeDeleted: true });
  }

  return {
    staff: when(catalogPolicy.manage),
    see: {
      needsSignIn: false,
      async admit(actor, { id }) {
        const product = await catalog.get(id, { includeDeleted: true });
        orNotFound(catalogPolicy.see(actor, product), 'product', id);
        return product;
      },
    },
    manage: guard((actor, { id }) => managed(actor, id)),
    label: guard((actor, { id }) => {
      allow(catalogPolicy.manage(actor));
      return catalog.getLabel(id);
    }),
    translate: guard(async (actor, { id, code }) => {
      const product = await managed(actor, id);
      const language = languages.find((each) => each === code);
      if (!language) throw new NotFound('language', code);
      return { product, language };
    }),
  };
}
