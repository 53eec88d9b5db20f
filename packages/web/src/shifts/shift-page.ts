import { shiftsPolicy } from '@guildhall/application/shifts';
import { hasEnded, isLive, placesFree, signUpStates } from '@guildhall/domain/shifts';
import {
  type Action,
  factsCard,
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
import { eventLink, ownAction, placesBadge, rotaLink, stateBadge, whenOf, zoneNote } from './cells.ts';
import { type NamedSignUp, namedSignUpsFor } from './named-sign-ups.ts';

function decisions({ t, now }: PageContext, signUp: NamedSignUp): Maybe<Action>[] {
  const href = `/shifts/sign-ups/${signUp.id}`;
  if (signUp.state === 'pending') {
    return [
      post(t('shiftSignUp.confirm'), `${href}/confirm`, { tone: 'primary' }),
      modal(t('shiftSignUp.refuse'), `${href}/refuse`, { tone: 'danger' }),
    ];
  }
  return [
    signUp.state === 'confirmed' && hasEnded(signUp, now) && modal(t('shiftSignUp.markNoShow'), `${href}/no-show`),
    isLive(signUp) && modal(t('shiftSignUp.cancel'), `${href}/cancel`, { tone: 'danger' }),
  ];
}

export function shiftPage(services: Services, access: ShiftsAccess): PageRoute {
  return page('/shifts/:id', access.seeShift, async (context, shift) => {
    const { t, actor, now } = context;
    const { id, minimum, maximum, waiting } = shift;
    const manages = shiftsPolicy.manage(actor, shift);
    const changes = manages && shift.cancelledAt === null && !hasEnded(shift, now);
    const [signUps, history] = await Promise.all([
      namedSignUpsFor(services, actor, [shift]),
      manages ? context.panels('history', id) : [],
    ]);
    const own = signUps.find((signUp) => signUp.personId === actor.id && isLive(signUp));

    const facts = factsCard({
      text: shift.notes,
      facts: [
        [t('shift.when'), { text: whenOf(context, shift) }],
        [t('rota.kind'), rotaLink({ id: shift.rotaId, name: shift.rotaName })],
        [t('shift.places'), { text: t('shift.range', { minimum, maximum }) }],
        [t('shiftSignUp.state.waiting'), waiting > 0 && { text: context.number(waiting) }],
      ],
    });
    const crew = listCard({
      title: t('shift.crew'),
      empty: t('shift.noCrew'),
      actions: [changes && placesFree(shift) > 0 && modal(t('shift.assign'), `/shifts/${id}/assign`, { icon: 'plus' })],
      items: signUps
        .toSorted((a, b) => signUpStates.indexOf(a.state) - signUpStates.indexOf(b.state))
        .map((signUp) => ({
          title: personCell(context, signUp.name === null ? undefined : { id: signUp.personId, name: signUp.name }),
          details: [stateBadge(context, signUp), signUp.reason !== null && { text: signUp.reason, muted: true }],
          actions: manages ? decisions(context, signUp) : [],
        })),
    });
    return {
      title: shift.title,
      subtitle: zoneNote(context, shift.timeZone),
      parent: eventLink({ id: shift.eventId, name: shift.eventName }),
      badges: [placesBadge(context, shift)],
      actions: [
        ownAction(context, shift, own),
        changes && modal(t('form.edit'), `/shifts/${id}/edit`, { icon: 'pencil' }),
        changes && modal(t('shift.cancel'), `/shifts/${id}/cancel`, { icon: 'calendar-x', tone: 'danger' }),
      ],
      main: [facts, crew],
      aside: [...(await context.panels('shift', id)), ...history],
    };
  });
}
