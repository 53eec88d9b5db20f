import type { Endings } from '../kernel/index.ts';
import type { CatalogPorts } from './ports.ts';

export const catalogEndings: Endings<CatalogPorts> = {
  leftTeam: { says: 'Nothing here belongs to a team.' },
  teamDeleted: { says: 'Nothing here belongs to a team.' },
  roleEnded: { says: 'Nothing here belongs to a person.' },
  restriction: { says: 'Nothing here belongs to a person.' },
  suspension: { says: 'Nothing here belongs to a person.' },
  deletion: { says: 'Nothing here belongs to a person.' },
  erasure: {
    says: 'Their details are blanked out of products, brands and types.',
    async handle({ labels, products }, { terms }) {
      for (const repository of [labels, products]) await repository?.mask?.(terms);
    },
  },
};
