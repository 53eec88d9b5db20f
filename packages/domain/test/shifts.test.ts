import { test } from 'vitest';
import { cancel, confirm, markNoShow, moveUp, refuse, volunteer, withdraw } from '../src/shifts/index.ts';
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
