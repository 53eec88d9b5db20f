import { code, type codeQuery } from '@guildhall/application/contracts/campaigns';
import { byId, type Page } from '@guildhall/application/kernel';
import type { Id } from '@guildhall/domain/kernel';
import { z } from 'zod';
import type { Services } from './access.ts';

export const namedCode = code.extend({
  personName: z.string().nullable().describe('Null if nobody holds the code, or the holder has been deleted.'),
});

/** A page of a campaign's codes, with their holders' names. */
export async function listNamedCodes(
  { campaigns, people }: Services,
  id: Id,
  query: z.input<typeof codeQuery>,
): Promise<Page<z.output<typeof namedCode>>> {
  const { total, rows } = await campaigns.listCodes(id, query);
  const holders = byId(await people.getByIds(rows.flatMap(({ personId }) => personId ?? [])));
  return { total, rows: rows.map((row) => ({ ...row, personName: holders.get(row.personId)?.name ?? null })) };
}
