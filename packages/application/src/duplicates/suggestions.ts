import { type Likeness, likenesses, reasons, type Traits } from '@guildhall/domain/duplicates';
import { type DuplicatesService, type Suggestion, suggestionQuery } from '../contracts/duplicates.ts';
import { addressesOf, hasAddress, type Person } from '../contracts/people.ts';
import { byId, byText, fold, pageFrom, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

const keyOf = ({ firstId, secondId }: Omit<Likeness, 'reason'>): string => firstId + secondId;

/** A household's address is shared on purpose, so it is no sign of a duplicate. */
const traitsOf = (person: Person, postalCode: string | null = null): Traits => ({
  id: person.id,
  name: fold(person.name),
  addresses: hasAddress(person) ? addressesOf(person) : [],
  birthday: person.birthday,
  postalCode: postalCode && fold(postalCode).replace(/[\s-]/g, ''),
});

export function suggesting({ pairs, people, register }: Dependencies): DuplicatesService['suggest'] {
  return async (input = {}) => {
    const query = parse(suggestionQuery, input);
    const [everyone, entries, judged] = [await people.all(), byId(await register.all()), await pairs.all()];
    const requested = judged.flatMap((pair): Likeness[] =>
      pair.state === 'requested' ? [{ ...pair, reason: 'requested' }] : [],
    );
    const found = likenesses(everyone.map((person) => traitsOf(person, entries.get(person.id)?.postalCode)));

    const [known, seen] = [byId(everyone), new Set(judged.filter(({ state }) => state === 'dismissed').map(keyOf))];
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
