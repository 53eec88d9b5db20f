import { test } from 'vitest';
import {
  acceptOffer,
  approveOffer,
  attend,
  attendanceOf,
  cancel,
  closeOffer,
  confirm,
  markNoShow,
  moveUp,
  offer,
  refuse,
  volunteer,
  withdraw,
} from '../src/shifts/index.ts';
import { expectMachine, now } from './machine.ts';

const [during, after] = ['2030-03-10T10:00:00.000Z', '2030-03-11T00:00:00.000Z'];
const shift = {
  id: 's',
  startsAt: '2030-03-10T09:00:00.000Z',
  endsAt: '2030-03-10T12:00:00.000Z',
  cancelledAt: null,
  admission: 'byApproval',
  maximum: 1,
  confirmed: 0,
  pending: 0,
  waiting: 0,
};

test('a sign-up waits, is approved, and ends once. Nobody leaves a confirmed shift that has begun', () => {
  const ends = { withdraw: 'withdrawn', cancel: 'cancelled' };
  const pending = volunteer('a', 'ada', shift, now);
  expectMachine({
    start: [volunteer('a', 'ada', { ...shift, pending: 1 }, now), pending, confirm(pending)],
    moves: {
      moveUp: (signUp) => moveUp(signUp, shift),
      confirm,
      refuse: (signUp) => refuse(signUp, null),
      withdraw: (signUp) => withdraw(signUp, now),
      withdrawLate: (signUp) => withdraw(signUp, during),
      cancel: (signUp) => cancel(signUp, null),
      noShowEarly: (signUp) => markNoShow(signUp, during),
      noShow: (signUp) => markNoShow(signUp, after),
    },
    table: {
      waiting: { ...ends, withdrawLate: 'withdrawn', moveUp: 'pending' },
      pending: { ...ends, withdrawLate: 'withdrawn', confirm: 'confirmed', refuse: 'refused' },
      confirmed: { ...ends, noShow: 'noShow' },
      noShow: {},
      refused: {},
      withdrawn: {},
      cancelled: {},
    },
  });
});

const confirmed = confirm(volunteer('a', 'ada', shift, now));

test('an offer is completed only once it is accepted and every shift is approved, and ends once', () => {
  const closings = Object.fromEntries(
    ['declined', 'refused', 'withdrawn', 'expired'].map((state) => [state, (each) => closeOffer(each, state)]),
  );
  const ends = { declined: 'declined', withdrawn: 'withdrawn', expired: 'expired' };
  const offered = offer('o', confirmed, 'bo', undefined, now);
  expectMachine({
    start: [offered, acceptOffer(offered, ['s'])],
    moves: {
      accept: (each) => acceptOffer(each, []),
      acceptForApproval: (each) => acceptOffer(each, ['s']),
      approve: (each) => approveOffer(each, ['s']),
      approveAnother: (each) => approveOffer(each, ['t']),
      ...closings,
    },
    table: {
      offered: { ...ends, accept: 'completed', acceptForApproval: 'accepted' },
      accepted: { ...ends, refused: 'refused', approve: 'completed', approveAnother: 'accepted' },
      ...Object.fromEntries(['completed', ...Object.keys(closings)].map((state) => [state, {}])),
    },
    holds: ({ state, awaitedShiftIds }) => (state === 'accepted') === awaitedShiftIds.length > 0,
  });
});

test('once a shift has begun, any attendance can replace any other', () => {
  const any = { present: 'present', absent: 'absent', unknown: 'unknown' };
  expectMachine({
    start: confirmed,
    stateOf: attendanceOf,
    moves: Object.fromEntries(Object.keys(any).map((name) => [name, (signUp) => attend(signUp, name, during)])),
    table: { present: any, absent: any, unknown: any },
    holds: ({ state, checkedInAt }) => !(state === 'noShow' && checkedInAt),
  });
});
