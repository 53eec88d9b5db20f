import type { Id } from '@guildhall/domain/kernel';
import { ticketStates } from '@guildhall/domain/tickets';
import type { OrganisationService } from '../contracts/organisation.ts';
import { type Attendee, attendee, type Ticket, type TicketsService } from '../contracts/tickets.ts';
import { byId, type Clock, localDateOf } from '../kernel/index.ts';
import {
  check,
  choice,
  date,
  defineSheet,
  email,
  identifier,
  line,
  money,
  outcomeOf,
  type Records,
  type Row,
  refuse,
  type Step,
  stepOf,
  type Values,
  wholeNumber,
  withoutRepeats,
} from '../kernel/sheets/index.ts';
import { nameKey } from './matching.ts';

interface Services {
  readonly tickets: TicketsService;
  readonly organisation: OrganisationService;
  readonly clock: Clock;
}

type Listed = Attendee & { readonly id: Id };

const rowsAtOnce = 1000;
const textOf = (value: unknown): string | null => (typeof value === 'string' ? value : null);
const likenessOf = ({ year, name, email }: Values): string => `${year} ${email ?? ''} ${nameKey(textOf(name))}`;
const referenceOf = ({ year, reference }: Values): string | undefined =>
  reference ? `${year} ${reference}` : undefined;

function wantedOf({ values }: Row, year: number): Values {
  const { firstName, lastName, checkedIn, ...rest } = values;
  // Beside one half of a name, a column called Name is the other half, unless it holds both.
  const [whole, half] = [textOf(values.name), textOf(firstName ?? lastName)];
  const isHalf = !(firstName && lastName) && half && !whole?.includes(half);
  const name =
    whole && !isHalf ? whole : [firstName ?? whole, lastName ?? (firstName && whole)].filter(Boolean).join(' ');
  return {
    year,
    ...rest,
    name: name || undefined,
    email: textOf(values.email)?.toLowerCase(),
    checkedIn: checkedIn && checkedIn === 'yes',
  };
}

/** A row finds the ticket with its reference. Rows with none find those with their name and address, each one once. */
function finderAmong(stored: readonly Listed[], wanted: readonly Values[]): (row: Values) => Listed | undefined {
  const [byReference, named] = [
    new Map(stored.map((each) => [referenceOf(each), each])),
    new Set(wanted.map(referenceOf)),
  ];
  const alike = new Map<string, Listed[]>();
  for (const each of stored.filter((one) => !named.has(referenceOf(one))).reverse())
    if (!alike.get(likenessOf(each))?.push(each)) alike.set(likenessOf(each), [each]);
  return (row) => (row.reference ? byReference.get(referenceOf(row)) : alike.get(likenessOf(row))?.pop());
}

function ticketRecords({ tickets, organisation, clock }: Services): Records<Ticket> {
  async function usualYear(): Promise<number> {
    const thisYear = Number(localDateOf(clock.now(), (await organisation.get()).timeZone).slice(0, 4));
    return Math.max(thisYear, (await tickets.currentEvent())?.year ?? 0);
  }

  return {
    list: (paging) => tickets.listAll(paging),

    async flatten(records) {
      const events = byId(await tickets.events());
      return records.map(({ order, ...ticket }) => {
        const { year, currency } = events.get(ticket.eventId) ?? {};
        // A vendor's order may hold several tickets, and its price is not any one's.
        const price = order.reference === ticket.reference ? { amount: order.revenue, currency } : undefined;
        return { ...ticket, year, price, soldOn: order.soldOn, checkedIn: ticket.checkedIn ? 'yes' : 'no' };
      });
    },

    async plan(rows, { inTurns }) {
      const usual = await usualYear();
      const wanted = await inTurns(rows, (row) => wantedOf(row, usual));
      const lists = new Map<unknown, readonly Listed[] | undefined>();
      for (const year of new Set(wanted.map((row) => Number(row.year)))) lists.set(year, await tickets.listed(year));
      const find = finderAmong(
        [...lists.values()].flatMap((list) => list ?? []),
        wanted,
      );
      const keys = new Map<Row, Values>();

      const steps = await inTurns(rows, (row, index): Step => {
        const values = wanted[index] ?? {};
        const stored = find(values);
        keys.set(row, { year: values.year, reference: values.reference ?? stored?.reference });
        const step = check(
          stepOf(row, values.name ?? values.email ?? values.reference, values, stored),
          attendee,
          attendee.partial(),
        );
        if (!lists.get(values.year))
          return refuse(step, { field: 'year', code: 'ticket.yearHasVendor', params: { year: String(values.year) } });
        return stored || values.name || values.email
          ? step
          : refuse(step, { field: 'name', code: 'ticket.nobodyNamed' });
      });

      return {
        steps: await withoutRepeats(steps, 'reference', inTurns, (row) => referenceOf(keys.get(row) ?? {})),
        async apply(actorId, advance) {
          const changing = steps.filter((step) => outcomeOf(step) !== 'unchanged');
          for (let start = 0; start < changing.length; start += rowsAtOnce) {
            const batch = changing.slice(start, start + rowsAtOnce);
            await tickets.importList(
              actorId,
              batch.map(({ row, changes }) => ({ ...changes, ...keys.get(row) }) as Attendee),
            );
            advance(batch.length);
          }
        },
      };
    },
  };
}

export const ticketsSheet = defineSheet({
  kind: 'tickets',
  managers: ['TicketAdmin'],
  schema: attendee,
  columns: {
    name: line,
    email,
    type: line,
    state: choice('choice.tickets', ticketStates),
    checkedIn: choice('choice.tickets', ['yes', 'no']),
    price: money,
    soldOn: date,
    year: wholeNumber,
    reference: identifier,
  },
  alternatives: { firstName: line, lastName: line },
  keys: ['email', 'name', 'lastName', 'reference'],
  records: ticketRecords,
});
