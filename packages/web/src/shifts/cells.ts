import type { Rota, Shift, ShiftEvent, SignUp, SignUpWithShift } from '@guildhall/application/contracts/shifts';
import { localDateOf } from '@guildhall/application/kernel';
import { shiftsPolicy } from '@guildhall/application/shifts';
import type { Instant } from '@guildhall/domain/kernel';
import { canWithdraw, hasEnded, hasStarted, isBound, isOpen, missing, placesFree } from '@guildhall/domain/shifts';
import { type Action, type Cell, type Maybe, modal, type PageContext, post, type Reader } from '../kernel/index.ts';

const stateTones = {
  confirmed: 'green',
  pending: 'yellow',
  waiting: 'yellow',
  noShow: 'red',
  refused: 'red',
  withdrawn: 'secondary',
  cancelled: 'secondary',
} as const;

const millisecondsInDay: number = 24 * 60 * 60 * 1000;

type Link = { readonly text: string; readonly href: string };

export const eventLink = ({ id, name }: Pick<ShiftEvent, 'id' | 'name'>): Link => ({
  text: name,
  href: `/shifts/events/${id}`,
});
export const rotaLink = ({ id, name }: Pick<Rota, 'id' | 'name'>): Link => ({
  text: name,
  href: `/shifts/rotas/${id}`,
});
export const shiftLink = ({ id, title }: Shift): Link => ({ text: title, href: `/shifts/${id}` });

/** People keep sight of their own sign-up after its shift's page has closed to them. */
export const ownShiftCell = ({ actor }: PageContext, { shift }: SignUpWithShift): Cell =>
  shiftsPolicy.see(actor, shift) ? shiftLink(shift) : { text: shift.title };

export const datesOf = ({ date }: Reader, { startsOn, endsOn }: ShiftEvent): string =>
  startsOn === endsOn ? date(startsOn) : `${date(startsOn)} – ${date(endsOn)}`;

export const zoneNote = ({ t }: Reader, timeZone: string): string =>
  t('event.timesIn', { zone: timeZone.replaceAll('_', ' ') });

/** In the event's zone: `22:00 – 06:00 the next day`. */
export function hoursOf(reader: Reader, { startsAt, endsAt, timeZone }: Shift): string {
  const { time } = reader.inZone(timeZone);
  const dayNumber = (instant: Instant): number => Date.parse(localDateOf(instant, timeZone)) / millisecondsInDay;
  const days = dayNumber(endsAt) - dayNumber(startsAt);
  return reader.t('shift.hours', { from: time(startsAt), to: time(endsAt), days });
}

export const whenOf = (reader: Reader, shift: Shift): string =>
  `${reader.inZone(shift.timeZone).day(shift.startsAt)}, ${hoursOf(reader, shift)}`;

export const stateBadge = ({ t }: Reader, { state }: SignUp): Cell => ({
  text: t(`shiftSignUp.state.${state}`),
  badge: stateTones[state],
});

export function placesBadge({ t, now }: PageContext, shift: Shift): Cell {
  if (shift.cancelledAt !== null) return { text: t('shift.field.cancelledAt'), badge: 'red' };
  if (hasEnded(shift, now)) return { text: t('shift.over'), badge: 'secondary' };
  if (placesFree(shift) === 0) return { text: t('shift.full'), badge: 'secondary' };
  return missing(shift) > 0
    ? { text: t('shift.needs', { count: missing(shift) }), badge: 'red' }
    : { text: t('shift.free', { count: placesFree(shift) }), badge: 'primary' };
}

/** `2 h 30 min` */
export const durationOf = ({ t }: Reader, minutes: number): string =>
  t('shift.duration', { hours: Math.floor(minutes / 60), minutes: minutes % 60 });

export const opensNote = (context: PageContext, shift: Shift): Maybe<Cell> =>
  !isOpen(shift, context.now) && {
    text: context.t('shift.opens', { when: context.inZone(shift.timeZone).dateTime(shift.opensAt ?? '') }),
    muted: true,
  };

export const unqualifiedBadge = ({ t }: Reader): Cell => ({ text: t('shiftSignUp.lacksQualification'), badge: 'red' });

export const withdrawAction = ({ t, now }: PageContext, signUp: SignUp, shift: Shift): Maybe<Action> =>
  canWithdraw(signUp, now) &&
  !isBound(signUp, shift, now) &&
  modal(t('shiftSignUp.withdraw'), `/shifts/sign-ups/${signUp.id}/withdraw`);

/** What the reader can do about a shift, given the live sign-up that they have for it, if any. */
export function ownAction(context: PageContext, shift: Shift, own: SignUp | undefined): Maybe<Action> {
  const { t, now } = context;
  if (own) return withdrawAction(context, own, shift);
  if (shift.cancelledAt !== null || hasStarted(shift, now) || !isOpen(shift, now)) return false;
  const [href, id] = [`/shifts/${shift.id}/sign-up`, `sign-up-${shift.id}`];
  return placesFree(shift) > 0
    ? post(t('shift.signUpNow'), href, { id, tone: 'primary' })
    : post(t('shift.joinWaitingList'), href, { id });
}
