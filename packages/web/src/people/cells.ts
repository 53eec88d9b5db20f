import type { VisiblePerson } from '@guildhall/application/contracts/people';
import type { Cell, Maybe, PageContext } from '../kernel/index.ts';

export function statusBadge({ t }: PageContext, { status, deletedAt, admission }: VisiblePerson): Maybe<Cell> {
  if (deletedAt !== null) return { text: t('person.status.deleted'), badge: 'secondary' };
  if (status === 'suspended') return { text: t('person.status.suspended'), badge: 'red' };
  return admission !== 'admitted' && { text: t(`person.status.${admission}`), badge: 'yellow' };
}

export const pictureOf = ({ id, pictureId }: VisiblePerson): string | undefined =>
  pictureId === null ? undefined : `/people/${id}/portrait?${pictureId}`;
