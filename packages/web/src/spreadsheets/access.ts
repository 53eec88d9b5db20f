import type { PeopleService } from '@guildhall/application/contracts/people';
import type { Import, Kind, SpreadsheetsService } from '@guildhall/application/contracts/spreadsheets';
import type { OpenSheet } from '@guildhall/application/kernel/sheets';
import { importsPolicy } from '@guildhall/application/spreadsheets';
import { type Actor, NotFound } from '@guildhall/domain/kernel';
import { type Access, allow, guard, orNotFound } from '../kernel/index.ts';

export interface Services {
  readonly people: PeopleService;
  readonly spreadsheets: SpreadsheetsService;
}

export interface SpreadsheetsAccess {
  /** The sheets that are on, and that the actor manages. */
  managedBy(actor: Actor): Promise<readonly OpenSheet[]>;
  readonly anyKind: Access<readonly OpenSheet[]>;
  readonly kind: Access<Kind>;
  readonly own: Access<Import & { readonly sheet: OpenSheet }>;
}

export function spreadsheetsAccess(
  { spreadsheets }: Services,
  sheets: () => Promise<readonly OpenSheet[]>,
): SpreadsheetsAccess {
  const managedBy = async (actor: Actor): Promise<OpenSheet[]> =>
    (await sheets()).filter((sheet) => importsPolicy.manage(actor, sheet));

  async function sheetOf(kind: string): Promise<OpenSheet> {
    const sheet = (await sheets()).find((each) => each.kind === kind);
    if (!sheet) throw new NotFound('kind', kind);
    return sheet;
  }

  return {
    managedBy,
    anyKind: guard(managedBy).and((_actor, managed) => managed.length > 0),
    kind: guard(async (actor, { kind }) => {
      allow(importsPolicy.manage(actor, await sheetOf(kind)));
      return kind as Kind;
    }),
    own: guard(async (actor, { id }) => {
      allow((await managedBy(actor)).length > 0);
      const found = await spreadsheets.get(id);
      const sheet = await sheetOf(found.kind);
      orNotFound(importsPolicy.see(actor, found, sheet), 'import', id);
      return { ...found, sheet };
    }),
  };
}
