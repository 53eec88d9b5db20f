import type { PeopleService } from '@guildhall/application/contracts/people';
import { type Import, type Kind, kinds, type SpreadsheetsService } from '@guildhall/application/contracts/spreadsheets';
import { spreadsheetsPolicy } from '@guildhall/application/spreadsheets';
import { NotFound } from '@guildhall/domain/kernel';
import { type Access, allow, guard, orNotFound, when } from '../kernel/index.ts';

export interface Services {
  readonly people: PeopleService;
  readonly spreadsheets: SpreadsheetsService;
}

export interface SpreadsheetsAccess {
  readonly anyKind: Access<void>;
  readonly kind: Access<Kind>;
  readonly own: Access<Import>;
}

export function spreadsheetsAccess({ spreadsheets }: Services): SpreadsheetsAccess {
  return {
    anyKind: when(spreadsheetsPolicy.manageAny),
    kind: guard(async (_actor, params) => {
      const kind = kinds.find((each) => each === params.kind);
      if (!kind) throw new NotFound('kind', params.kind);
      return kind;
    }).and(spreadsheetsPolicy.manage),
    own: guard(async (actor, { id }) => {
      allow(spreadsheetsPolicy.manageAny(actor));
      const found = await spreadsheets.get(id);
      orNotFound(spreadsheetsPolicy.see(actor, found), 'import', id);
      return found;
    }),
  };
}
