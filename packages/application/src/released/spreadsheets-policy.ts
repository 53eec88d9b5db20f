import type { Actor } from '@guildhall/domain/kernel';
import { type Import, type Kind, kinds } from '../contracts/spreadsheets.ts';
import { importsPolicy } from '../spreadsheets/policy.ts';
import { sheets } from './sheets.ts';

/** `importsPolicy`, for the same kinds by name. */
export const spreadsheetsPolicy = {
  manage: (actor: Actor, kind: Kind): boolean => importsPolicy.manage(actor, sheets[kind]),
  manageAny: (actor: Actor): boolean => kinds.some((kind) => importsPolicy.manage(actor, sheets[kind])),
  see: (actor: Actor, upload: Import): boolean => importsPolicy.see(actor, upload, sheets[upload.kind]),
  reach: importsPolicy.reach,
};
