import { expect } from 'vitest';
import { defineDomain, openGuildhall } from '../../src/main/index.ts';
import { test } from '../support/app.ts';

const ring = { name: 'ring' };

test("a feature's jobs do nothing while it is off", async ({ url, sql }) => {
  const rung = [];
  const bells = defineDomain({
    name: 'bells',
    feature: 'bells',
    service({ jobs, unitOfWork }) {
      jobs.handle(ring, async ({ id }) => rung.push(id));
      return { ring: (id) => unitOfWork(() => jobs.enqueue(ring, [{ id }])) };
    },
  });
  const { services, close } = await openGuildhall({ url, domains: [bells] });
  const waiting = async () =>
    (await sql`select from jobs.job where data ->> 'name' = 'ring' and state < 'completed'`).length;
  try {
    for (const [id, on] of [
      ['first', true],
      ['second', false],
      ['third', true],
    ]) {
      await services.features.update(null, 'bells', { on });
      await services.bells.ring(id);
      await expect.poll(waiting, { timeout: 60_000 }).toBe(0);
    }

    expect(rung).toEqual(['first', 'third']);
  } finally {
    await close();
  }
});
