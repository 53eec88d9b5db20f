import { type Actor, actsAs } from '@guildhall/domain/kernel';
import { type Participation, participations } from '@guildhall/domain/tickets';
import type { TicketsService } from '../contracts/tickets.ts';
import type { Condition } from '../kernel/index.ts';
import { ticketsPolicy } from './policy.ts';
import type { TicketsPorts } from './ports.ts';

/** `ticket` is about the current event, so a saved segment lasts from year to year. */
export async function ticketsConditions(
  ports: TicketsPorts,
  reader: Actor,
  tickets: TicketsService,
): Promise<Condition[]> {
  const reads = ticketsPolicy.read(reader);
  // Whoever staffs all shifts needs to know who could not get in.
  const current = reads || actsAs(reader, 'ShiftsAdmin') ? await tickets.currentEvent() : undefined;
  if (!current) return [];
  const holding: Condition = {
    name: 'ticket',
    label: { key: 'ticket.kind' },
    choices: ['none', 'some'].map((value) => ({ value, label: { key: `ticket.condition.${value}` } })),
    async select(value) {
      const ids = await ports.tickets.holderIds(current.id);
      return value === 'some' ? { only: ids } : { except: ids };
    },
  };
  const yearly = (reads ? await tickets.events() : []).map(
    ({ id, year }): Condition => ({
      name: `participation-${year}`,
      label: { key: 'ticket.participationIn', params: { year: String(year) } },
      choices: participations.map((value) => ({ value, label: { key: `ticket.participation.${value}` } })),
      select: async (value) => ({ only: (await tickets.participants(id))[value as Participation] }),
    }),
  );
  return [holding, ...yearly];
}
