import type { Holding, Qualification } from '@guildhall/application/contracts/volunteers';
import { localDateOf } from '@guildhall/application/kernel';
import { volunteersPolicy } from '@guildhall/application/volunteers';
import { stateOn } from '@guildhall/domain/volunteers';
import { type Action, type Cell, type Maybe, modal, type PageContext, post } from '../kernel/index.ts';

const tones = { valid: 'green', unconfirmed: 'yellow', expired: 'red' } as const;

export function holdingCells(
  { t, date, now, timeZone }: PageContext,
  holding: Holding,
  qualification: Qualification,
): Maybe<Cell>[] {
  const state = stateOn(localDateOf(now, timeZone), holding, qualification);
  return [
    { text: t(`holding.state.${state}`), badge: tones[state] },
    holding.expiresOn !== null && { text: t('holding.until', { date: date(holding.expiresOn) }), muted: true },
  ];
}

export function holdingActions(
  { t, actor }: PageContext,
  holding: Holding,
  { needsConfirmation }: Qualification,
): Maybe<Action>[] {
  const { id, confirmedAt, version } = holding;
  const confirms = needsConfirmation && confirmedAt === null && volunteersPolicy.confirm(actor, holding);
  return [
    confirms && post(t('holding.confirm'), `/holdings/${id}/confirm?version=${version}`, { tone: 'primary' }),
    volunteersPolicy.remove(actor, holding) && modal(t('holding.remove'), `/holdings/${id}/remove`),
  ];
}
