import type { Finder } from '../kernel/index.ts';
import type { Services } from './access.ts';
import { eventLink, shiftLink, whenOf } from './cells.ts';

/** Events by name, and then the shifts to come by title or rota. */
export const shiftFinder = ({ shifts }: Services): Finder => ({
  order: 30,
  label: 'shift.plural',
  async find(context, search, limit) {
    const query = { search, limit, countUpTo: 1 };
    const [named, current] = await Promise.all([shifts.listEvents(query), shifts.currentEvents()]);
    const found = await Promise.all(
      current.map(({ id }) => shifts.seenBy(context.actor).search(id, query, { endingAfter: context.now })),
    );
    return [
      ...named.rows.map((event) => ({ title: eventLink(event) })),
      ...found
        .flatMap(({ rows }) => rows)
        .map((shift) => ({
          title: shiftLink(shift),
          details: [{ text: whenOf(context, shift) }, { text: shift.rotaName, muted: true }],
        })),
    ].slice(0, limit);
  },
});
