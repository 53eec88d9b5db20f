import { campsPolicy } from '@guildhall/application/camps';
import type { Camp, Listing, Season } from '@guildhall/application/contracts/camps';
import { allows } from '@guildhall/domain/camps';
import type { Id } from '@guildhall/domain/kernel';
import { type Action, type Cell, type Maybe, modal, type PageContext, post, type Reader } from '../kernel/index.ts';

export const managePath = (campId: Id): string => `/camps/${campId}/manage`;

const tones = { pending: 'yellow', active: 'green', full: 'primary', rejected: 'red', withdrawn: 'secondary' } as const;

export const stateCell = ({ t }: Reader, { state }: Season): Cell => ({
  text: t(`camp.state.${state}`),
  badge: tones[state],
});

export const sizeCell = ({ t }: Reader, { size }: Season): Maybe<Cell> =>
  size !== null && { text: t('camp.people', { size }), muted: true };

export const yearCells = ({ t }: Reader, { seasons }: Listing): Cell[] =>
  seasons.map(({ year, full }) =>
    full
      ? { text: t('camp.fullIn', { year: String(year) }), badge: tones.full }
      : { text: String(year), badge: tones.active },
  );

export function publicFacts({ t, list }: Reader, { website, formerNames }: Camp | Listing): [string, Maybe<Cell>][] {
  return [
    [t('camp.field.website'), website !== null && { text: website, href: website }],
    [t('camp.field.formerNames'), formerNames.length > 0 && { text: list(formerNames) }],
  ];
}

export function decisionActions({ t, actor }: PageContext, season: Season): Action[] {
  if (!campsPolicy.oversee(actor) || !allows(season, 'approve')) return [];
  return [
    post(t('camp.move.approve'), `/camp-seasons/${season.id}/approve`, { icon: 'check', tone: 'primary' }),
    modal(t('camp.move.reject'), `/camp-seasons/${season.id}/reject`, { icon: 'x', tone: 'danger' }),
  ];
}
