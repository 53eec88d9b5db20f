import type { Id } from '@guildhall/domain/kernel';
import type { PageContext } from '../kernel/index.ts';
import type { Services } from './access.ts';

/** A granter is the second person to whoever set up the holder's sign-in, and can only judge that if they know of it. */
export async function keyholderWarning(
  { actor, t, list }: PageContext,
  { people, roles }: Services,
  personId: Id | undefined,
): Promise<string | undefined> {
  if (!personId) return undefined;
  const otherIds = (await roles.custodyOf(personId)).keyholderIds.filter((id) => id !== actor.id);
  const others = await people.getByIds(otherIds, { includeDeleted: true });
  return others.length > 0 ? t('role.keyholders', { names: list(others.map(({ name }) => name)) }) : undefined;
}
