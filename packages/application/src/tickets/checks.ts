import type { TicketsService } from '../contracts/tickets.ts';
import type { Finding } from '../kernel/index.ts';

/** One failure may be the vendor's bad minute. Admins are told after three in a row. */
export async function ticketsChecks(tickets: TicketsService): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const { id, name, year } of await tickets.events()) {
    const { connection, runs } = await tickets.status(id);
    if (!connection?.isPolled) continue;
    const failed = runs
      .filter(({ state }) => state !== 'running')
      .slice(0, 3)
      .map(({ state }) => state === 'failed');
    const state = !failed[0] ? 'good' : failed[1] && failed[2] ? 'bad' : 'warning';
    findings.push({ name: `tickets-${year}`, state, key: `ticket.check.${state}`, params: { name } });
  }
  return findings;
}
