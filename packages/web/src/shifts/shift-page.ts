import { shiftsPolicy } from '@guildhall/application/shifts';
import { canChangeHands, hasEnded, isBound, isLive, placesFree, signUpStates } from '@guildhall/domain/shifts';
import {
  type Action,
  factsCard,
  link,
  listCard,
  type Maybe,
  modal,
  type PageContext,
  type PageRoute,
  page,
  personCell,
  post,
} from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';
import { attendanceActions } from './attendance.ts';
import {
  eventLink,
  opensNote,
  ownAction,
  placesBadge,
  rotaLink,
  stateBadge,
  unqualifiedBadge,
  whenOf,
  zoneNote,
} from './cells.ts';
import { type NamedSignUp, namedSignUpsFor } from './named-sign-ups.ts';
import { approvalsCard, offerAction } from './offer-cards.ts';
import { qualificationsCell } from './qualifications.ts';

function decisions(context: PageContext, signUp: NamedSignUp): Maybe<Action>[] {
  const { t, now } = context;
  const href = `/shifts/sign-ups/${signUp.id}`;
  if (signUp.state === 'pending') {
    return [
      post(t('shiftSignUp.confirm'), `${href}/confirm`, { tone: 'primary' }),
      modal(t('shiftSignUp.refuse'), `${href}/refuse`, { tone: 'danger' }),
    ];
  }
  return [
    ...attendanceActions(context, signUp),
    isLive(signUp) && !hasEnded(signUp, now) && modal(t('shiftSignUp.move'), `${href}/move`),
    isLive(signUp) && modal(t('shiftSignUp.cancel'), `${href}/cancel`, { tone: 'danger' }),
  ];
}

export function shiftPage(services: Services, access: ShiftsAccess): PageRoute {
  return page('/shifts/:id', access.seeShift, async (context, shift) => {
    const { t, actor, now } = context;
    const { id, minimum, maximum, waiting } = shift;
    const manages = shiftsPolicy.manage(actor, shift);
    const changes = manages && shift.cancelledAt === null && !hasEnded(shift, now);
    const seen = services.shifts.seenBy(actor);
    const [signUps, mine, offers, history] = await Promise.all([
      namedSignUpsFor(services, actor, [shift]),
      seen.ownSignUps(),
      seen.offersAwaiting(shift),
      manages ? context.panels('history', id) : [],
    ]);
    const own = signUps.find((signUp) => signUp.personId === actor.id && isLive(signUp));

    const unqualified = await seen.unqualified(signUps.map((signUp) => ({ ...signUp, shift })));
    const swaps = !own && mine.some((place) => canChangeHands(place, now));

    const facts = factsCard({
      text: shift.notes,
      facts: [
        [t('shift.when'), { text: whenOf(context, shift) }],
        [t('rota.kind'), rotaLink({ id: shift.rotaId, name: shift.rotaName })],
        [t('shift.places'), { text: t('shift.range', { minimum, maximum }) }],
        [t('shiftSignUp.state.waiting'), waiting > 0 && { text: context.number(waiting) }],
        [t('rota.field.qualificationIds'), await qualificationsCell(services, context, shift.requiredIds)],
        [t('shift.signUpNow'), opensNote(context, shift)],
        [t('shiftSignUp.withdraw'), own && isBound(own, shift, now) && { text: t('shiftSignUp.needsCoordinator') }],
      ],
    });
    const crew = listCard({
      title: t('shift.crew'),
      empty: t('shift.noCrew'),
      actions: [
        changes && placesFree(shift) > 0 && link(t('shift.candidates'), `/shifts/${id}/candidates`),
        changes && placesFree(shift) > 0 && modal(t('shift.assign'), `/shifts/${id}/assign`, { icon: 'plus' }),
      ],
      items: signUps
        .toSorted((a, b) => signUpStates.indexOf(a.state) - signUpStates.indexOf(b.state))
        .map((signUp) => ({
          title: personCell(context, signUp.name === null ? undefined : { id: signUp.personId, name: signUp.name }),
          details: [
            stateBadge(context, signUp),
            signUp.reason !== null && { text: signUp.reason, muted: true },
            !!signUp.checkedInAt && { text: t('shiftSignUp.attendance.present'), badge: 'green' },
            unqualified.includes(signUp.id) && unqualifiedBadge(context),
            !!signUp.waiver && { text: t('shiftSignUp.waived', { reason: signUp.waiver }), muted: true },
          ],
          actions: [
            swaps && canChangeHands(signUp, now) && modal(t('shiftOffer.swap'), `/shifts/sign-ups/${signUp.id}/swap`),
            ...(manages ? decisions(context, signUp) : []),
          ],
        })),
    });
    return {
      title: shift.title,
      subtitle: zoneNote(context, shift.timeZone),
      parent: eventLink({ id: shift.eventId, name: shift.eventName }),
      badges: [placesBadge(context, shift)],
      actions: [
        ownAction(context, shift, own),
        own && offerAction(context, { ...own, shift }),
        changes && modal(t('form.edit'), `/shifts/${id}/edit`, { icon: 'pencil' }),
        changes && modal(t('shift.cancel'), `/shifts/${id}/cancel`, { icon: 'calendar-x', tone: 'danger' }),
      ],
      main: [facts, ...(await approvalsCard(services, context, offers)), crew],
      aside: [...(await context.panels('shift', id)), ...history],
    };
  });
}
