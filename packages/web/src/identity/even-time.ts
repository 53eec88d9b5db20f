import { setTimeout as sleep } from 'node:timers/promises';

/** Many times what queueing a mail takes. */
const milliseconds = 250;

/** Answers after a fixed time, so that the time does not tell whether an address is known. */
export async function inEvenTime(work: Promise<void>): Promise<void> {
  await Promise.all([work, sleep(milliseconds)]);
}
