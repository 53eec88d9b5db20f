import { type entryQuery, hours, hoursEntry, type hoursQuery } from '@guildhall/application/contracts/shifts';
import { byId, type Page } from '@guildhall/application/kernel';
import type { Actor, Id } from '@guildhall/domain/kernel';
import { z } from 'zod';
import type { Services } from './access.ts';

const name = z.string().nullable().describe('Null for someone who has been deleted.');

export const namedHours = hours.extend({ name });
export const namedEntry = hoursEntry.extend({ name });
export type NamedEntry = z.output<typeof namedEntry>;

export async function listHours(
  { people, shifts, teams }: Services,
  actor: Actor,
  query: z.input<typeof hoursQuery>,
): Promise<Page<z.output<typeof namedHours>>> {
  const { total, rows } = await shifts.seenBy(actor).hours(query);
  const ids = rows.map(({ id }) => id);
  const named = byId<{ id: Id; name: string }>(
    query.by === 'team'
      ? await teams.seenBy(actor).getByIds(ids, { includeDeleted: true })
      : await people.getByIds(ids),
  );
  return { total, rows: rows.map((row) => ({ ...row, name: named.get(row.id)?.name ?? null })) };
}

export async function listEntries(
  { people, shifts }: Services,
  actor: Actor,
  query: z.input<typeof entryQuery>,
): Promise<Page<NamedEntry>> {
  const { total, rows } = await shifts.seenBy(actor).listHoursEntries(query);
  const named = byId(await people.getByIds(rows.map(({ personId }) => personId)));
  return { total, rows: rows.map((row) => ({ ...row, name: named.get(row.personId)?.name ?? null })) };
}
