import { placesTaken, promoted, respond, unanswered } from '@guildhall/domain/calendar';
import { RuleViolation } from '@guildhall/domain/kernel';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';

const step = fc.record({
  personId: fc.constantFrom(...'abcdef'),
  reply: fc.constantFrom('yes', 'yes', 'maybe', 'no'),
  guests: fc.nat(3),
});

test('whatever is answered, places are never overdrawn, taken away, or free for a party that waits', async () => {
  const walk = (capacity, steps) => {
    const answers = new Map();
    for (const { personId, ...input } of steps) {
      const others = [...answers.values()].filter((each) => each.personId !== personId);
      const own = answers.get(personId) ?? unanswered({ id: personId, occurrenceId: 'o', personId });
      try {
        answers.set(personId, respond(own, input, others, { capacity, guestsEach: 2 }));
      } catch (error) {
        if (!(error instanceof RuleViolation)) throw error;
      }
      for (const each of promoted([...answers.values()], capacity)) answers.set(each.personId, each);

      const free = capacity - placesTaken([...answers.values()]);
      expect(free).toBeGreaterThanOrEqual(0);
      expect([...answers.values()].filter(({ state, guests }) => state === 'waiting' && guests < free)).toEqual([]);
      if (own.state === 'yes' && input.reply === 'yes') expect(answers.get(personId).state).toBe('yes');
    }
  };

  await fc.assert(fc.property(fc.integer({ min: 1, max: 8 }), fc.array(step, { maxLength: 40, size: 'max' }), walk), {
    seed: 20_300_301,
  });
});
