import type { SpreadsheetsService } from '../contracts/spreadsheets.ts';
import { openSheet } from '../kernel/sheets/index.ts';
import { createSpreadsheets } from '../spreadsheets/service.ts';
import { sheets, type WithOwners } from './sheets.ts';

/** Spreadsheets of a fixed list of kinds, whose services it takes. `createSpreadsheets` takes any. */
export function createSpreadsheetsService(dependencies: WithOwners): SpreadsheetsService {
  const open = Object.values(sheets).map((sheet) => openSheet(sheet, dependencies, dependencies.translate));
  return createSpreadsheets({ ...dependencies, sheets: () => open });
}
