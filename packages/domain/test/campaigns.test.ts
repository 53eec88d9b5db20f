import { expect, test } from 'vitest';
import {
  activate,
  complete,
  create,
  grantWave,
  markSent,
  newCode,
  redeem,
  stateOf,
  unredeem,
} from '../src/campaigns/index.ts';
import { expectMachine, now } from './machine.ts';

const draft = create({ id: 'a', name: 'Spring' }, now);
const code = (id) => newCode({ id, campaignId: 'a', value: id });

test('a campaign starts once, with codes, and ends once', () => {
  expectMachine({
    start: draft,
    moves: {
      activate: (campaign) => activate(campaign, 1),
      activateEmpty: (campaign) => activate(campaign, 0),
      complete,
    },
    table: { draft: { activate: 'active' }, active: { complete: 'completed' }, completed: {} },
  });
});

test('undoing a redemption gives back the state that a code had', () => {
  const [granted] = grantWave([code('x')], ['ada'], now);
  expectMachine({
    start: markSent(granted, now),
    stateOf,
    moves: { redeem: (each) => redeem(each, now), unredeem },
    table: { sent: { redeem: 'redeemed' }, redeemed: { unredeem: 'sent' } },
    holds: ({ personId }) => personId === 'ada',
  });
});

test('a wave is refused whole if the codes run out', () => {
  expect(() => grantWave([code('x')], ['ada', 'bo'], now)).toThrow(
    expect.objectContaining({ code: 'campaign.tooFewCodes' }),
  );
});
