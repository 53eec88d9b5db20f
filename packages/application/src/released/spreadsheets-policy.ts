import type { Actor } from '@guildhall/domain/kernel';
import type { Import, Kind } from '../contracts/spreadsheets.ts';
import { importsPolicy } from '../spreadsheets/policy.ts';
import { sheets } from './sheets.ts';

/** Any later kind is an Admin's alone here. */
const sheetOf = (kind: Kind) => sheets[kind] ?? { managers: [] };

/** `importsPolicy`, for the same kinds by name. */
export const spreadsheetsPolicy = {
  manage: (actor: Actor, kind: Kind): boolean => importsPolicy.manage(actor, sheetOf(kind)),
  manageAny: (actor: Actor): boolean => Object.values(sheets).some((sheet) => importsPolicy.manage(actor, sheet)),
  see: (actor: Actor, upload: Import): boolean => importsPolicy.see(actor, upload, sheetOf(upload.kind)),
  reach: importsPolicy.reach,
};
