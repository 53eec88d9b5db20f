import { type Likeness, likenesses, reasons, type Traits } from '@guildhall/domain/duplicates';
import { type DuplicatesService, type Suggestion, suggestionQuery } from '../contracts/duplicates.ts';
import type { Person } from '../contracts/people.ts';
import { byId, byText, fold, pageFrom, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

const keyOf = ({ firstId, secondId }: Omit<Likeness, 'reason'>): string => firstId + secondId;

const traitsOf = ({ id, birthday }: Person, postalCode: string | null = null): Traits => ({
  id,
  birthday,
  postalCode: postalCode && fold(postalCode).replace(/[\s-]/g, ''),
});

export function suggesting({ pairs, people, register }: Dependencies): DuplicatesService['suggest'] {
  return async (input = {}) => {
    const query = parse(suggestionQuery, input);
    const [byAddress, byName, judged] = [await people.alike('address'), await people.alike('name'), await pairs.all()];
    const alike = [...byAddress, ...byName].flat();
    const entries = byId(await register.getByIds(alike.map(({ id }) => id)));
    const requested = judged.flatMap((pair): Likeness[] =>
      pair.state === 'requested' ? [{ ...pair, reason: 'requested' }] : [],
    );
    const described = (groups: typeof byName): Traits[][] =>
      groups.map((group) => group.map((person) => traitsOf(person, entries.get(person.id)?.postalCode)));
    const found = likenesses({ address: described(byAddress), name: described(byName) });
    const asking = await people.getByIds(requested.flatMap(({ firstId, secondId }) => [firstId, secondId]));

    const [known, seen] = [
      byId([...alike, ...asking]),
      new Set(judged.filter(({ state }) => state === 'dismissed').map(keyOf)),
    ];
    const rows: (Suggestion & { id: string })[] = [];
    for (const pair of [...requested, ...found]) {
      const [id, a, b] = [keyOf(pair), known.get(pair.firstId), known.get(pair.secondId)];
      if (!a || !b || seen.has(id)) continue;
      seen.add(id);
      const [first, second] = a.createdAt <= b.createdAt ? [a, b] : [b, a];
      rows.push({
        id,
        reason: pair.reason,
        first: { id: first.id, name: first.name },
        second: { id: second.id, name: second.name },
      });
    }
    return pageFrom(rows, query, {
      text: ({ first, second }) => `${first.name} ${second.name}`,
      sorts: {
        reason: (a, b) => reasons.indexOf(a.reason) - reasons.indexOf(b.reason),
        name: byText(({ first }: Suggestion) => first.name, query.language),
      },
    });
  };
}
