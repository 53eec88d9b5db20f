// Needs @guildhall/domain, and nothing else. It runs in Node.js or in a browser.
import { RuleViolation, sum, times, toDecimal } from '@guildhall/domain/kernel';
import { complete, create } from '@guildhall/domain/tasks';

const task = create({ id: 'task-1', creatorId: null, title: 'Sweep the hall' }, '2030-03-01T09:00:00.000Z');
const done = complete(task, '2030-03-01T10:00:00.000Z');
console.log(task.state, done.state);
// → open completed

try {
  complete(done, '2030-03-01T11:00:00.000Z');
} catch (error) {
  if (!(error instanceof RuleViolation)) throw error;
  console.log(error.code);
  // → task.alreadyCompleted
}

const brooms = times({ amount: 1250, currency: 'EUR' }, 3);
console.log(toDecimal(sum([brooms, { amount: 499, currency: 'EUR' }], 'EUR')));
// → 42.49
