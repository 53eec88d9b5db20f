import { expect } from 'vitest';
import { test } from '../support/app.ts';

test('the total follows simultaneous writers and rollbacks, while the tallies stay few', async ({ app, sql }) => {
  const write = (index) =>
    app.guildhall.database.unitOfWork(async () => {
      for (let entry = 0; entry < 40; entry++)
        await app.audit.record({ actorId: null, action: 'task.created', subjectId: `${index}` });
      if (index % 4 === 0) throw new Error('undone');
    });
  await Promise.allSettled(Array.from({ length: 28 }, (_, index) => write(index)));
  await app.audit.recordMany(Array(3).fill({ actorId: null, action: 'task.created', subjectId: 'x' }));
  for (let entry = 0; entry < 500; entry++)
    await app.audit.record({ actorId: null, action: 'task.deleted', subjectId: 'x' });

  const [{ entries, tallies }] = await sql`select (select count(*)::int from audit.entries) as entries,
    (select count(*)::int from audit.tallies) as tallies`;
  expect([(await app.audit.list()).total, entries]).toEqual([21 * 40 + 503, 21 * 40 + 503]);
  expect(tallies).toBeLessThanOrEqual(500);
});
