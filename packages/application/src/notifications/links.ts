import { type Id, NotFound } from '@guildhall/domain/kernel';
import { type NotificationKind, notificationKinds } from '@guildhall/domain/notifications';
import type { Letter } from '../contracts/mail.ts';
import type { Dependencies } from './dependencies.ts';

/** Gives, for each person, what makes their mail of one kind possible to unsubscribe from. */
export async function listOf(
  { signer }: Dependencies,
  kind: NotificationKind,
): Promise<(personId: Id) => Letter['list']> {
  const sign = await signer?.();
  return (personId) => sign && { name: kind, path: `/unsubscribe/${personId}.${kind}.${sign(`${personId}.${kind}`)}` };
}

export async function readToken(
  { signer }: Dependencies,
  token: string,
): Promise<{ personId: Id; kind: NotificationKind }> {
  const [personId = '', name, signature = '', ...rest] = token.split('.');
  const [kind, sign] = [notificationKinds.find((each) => each === name), await signer?.()];
  // Signed once more, the two can be compared without the time that it takes telling anything.
  if (!kind || !sign || rest.length > 0 || sign(signature) !== sign(sign(`${personId}.${kind}`))) {
    throw new NotFound('subscription', 'at this address');
  }
  return { personId, kind };
}
