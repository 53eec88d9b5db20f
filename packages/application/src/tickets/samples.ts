import { type PeopleService, samplePeople } from '../contracts/people.ts';
import type { TicketsService } from '../contracts/tickets.ts';
import { addToDate, type Clock, type Sampling, scatter } from '../kernel/index.ts';

const types = [
  ['Weekend', 6000],
  ['Weekend', 6000],
  ['Day', 3500],
  ['Concession', 2500],
] as const;

/** An imported list, six weeks into its sales. It stays out of a year that has an event of its own. */
export async function ticketsSamples(
  {
    tickets,
    people,
    clock,
  }: { readonly tickets: TicketsService; readonly people: PeopleService; readonly clock: Clock },
  { actorId, take }: Sampling,
): Promise<void> {
  const day = (days: number): string => addToDate(clock.now().slice(0, 10), { days });
  const year = Number(day(30).slice(0, 4));
  if ((await tickets.events()).some((event) => event.year === year)) return;
  const fields = { endsOn: day(30), salesEndOn: day(28), feePercent: 3.5, taxPercent: 10 };
  const { id, currency } = await tickets.createEvent(actorId, { name: 'Festival (sample)', year, ...fields });
  const [absent, ...others] = take(samplePeople);
  const members = await people.getByIds(others.filter((_, index) => index % 2 === 0).slice(0, 2000));
  const guests = [1, 2, 3].map((number) => ({
    name: `Sample guest ${number}`,
    email: `guest${number}@sample.invalid`,
  }));
  await tickets.importList(
    actorId,
    [...members, ...guests].map(({ name, email }, index) => {
      const [type, amount] = scatter(types, index);
      return { year, name, email, type, price: { amount, currency }, soldOn: day(-((index * index) % 43)) };
    }),
  );
  if (absent) await tickets.declare(absent, id, { notAttending: true });
}
