import type { Camp } from '@guildhall/domain/camps';
import type { Id } from '@guildhall/domain/kernel';

import { localDateOf } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

export async function thisYear({ clock, organisation }: Dependencies): Promise<number> {
  return Number(localDateOf(clock.now(), (await organisation.get()).timeZone).slice(0, 4));
}

/** Those of the camps' leads who can act. */
export function activeLeadIds({ people }: Dependencies, camps: readonly Camp[]): Promise<readonly Id[]> {
  return people.available(camps.flatMap(({ leadIds }) => leadIds));
}

export async function campsLedBy({ camps }: Dependencies, personId: Id | undefined): Promise<Camp[]> {
  return (await camps.all()).filter(({ leadIds }) => personId === undefined || leadIds.includes(personId));
}

/** What a search for a camp looks in. */
export const namesOf = ({ name, formerNames }: Pick<Camp, 'name' | 'formerNames'>): string =>
  [name, ...formerNames].join(' ');
