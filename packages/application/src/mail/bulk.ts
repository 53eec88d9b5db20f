import { secondsAfter } from '@guildhall/domain/kernel';
import { allowance, type Pace, spend } from '@guildhall/domain/mail';
import type { Courier } from './delivery.ts';
import type { Dependencies } from './dependencies.ts';
import type { Line, PostOffice } from './ports.ts';
import { openLine } from './server.ts';
import { bulkJob, type Valve } from './valve.ts';

const paceId = 'mail';

/** A run then hands over to a new job, so that a site that is stopping need not wait for a whole mailing. */
const runSeconds = 10;

/**
 * Sends bulk mail in small batches, over connections that stay open. Only one batch is on its way at a time, on all
 * instances together, so it takes one worker and leaves the others to sign-in links.
 */
export function createBulkSender(dependencies: Dependencies, valve: Valve, courier: Courier): () => Promise<void> {
  const { office, clock, jobs, unitOfWork } = dependencies;

  async function run({ paces, bulk }: PostOffice, { send, perHour }: Line): Promise<void> {
    const until = secondsAfter(clock.now(), runSeconds);

    const nextBatch = () =>
      unitOfWork(async () => {
        await paces.hold();
        const now = clock.now();
        const before: Pace = (await paces.find(paceId)) ?? { id: paceId, nextAt: now, busyUntil: null };
        const allowed = (await valve.state()).paused ? 0 : allowance(before, perHour, now);
        const due = allowed > 0 ? await bulk.due(now, allowed) : [];
        if (due.length === 0) return undefined;
        const taken = await courier.take(due);
        return { taken, pace: await paces.upsert(spend(before, taken.length, perHour, now)) };
      });

    for (let batch = await nextBatch(); batch; batch = await nextBatch()) {
      const { taken, pace } = batch;
      const attempts = await courier.hand(send, taken);
      await unitOfWork(async () => {
        await paces.hold();
        await courier.settle(attempts);
        const current = await paces.find(paceId);
        if (current?.busyUntil === pace.busyUntil) await paces.upsert({ ...current, busyUntil: null });
      });
      // The server seems to be away. The recurring job asks again in a minute.
      if (attempts.length > 1 && attempts.every(({ delivery }) => delivery.outcome === 'deferred')) return;
      if (pace.nextAt > clock.now() || until < clock.now()) return jobs.enqueue(bulkJob, [{}], pace.nextAt);
    }
  }

  return async () => {
    const line = office && (await openLine(dependencies));
    if (line) await run(office, line).finally(line.close);
  };
}
