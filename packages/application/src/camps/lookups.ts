import type { Camp } from '@guildhall/domain/camps';
import type { Id } from '@guildhall/domain/kernel';
import { isActive } from '../contracts/people.ts';
import { localDateOf } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

export async function thisYear({ clock, organisation }: Dependencies): Promise<number> {
  return Number(localDateOf(clock.now(), (await organisation.get()).timeZone).slice(0, 4));
}

/** Those of the camps' leads who can sign in. */
export async function activeLeadIds({ people }: Dependencies, camps: readonly Camp[]): Promise<Id[]> {
  return (await people.getByIds(camps.flatMap(({ leadIds }) => leadIds))).filter(isActive).map(({ id }) => id);
}

export async function campsLedBy({ camps }: Dependencies, personId: Id | undefined): Promise<Camp[]> {
  return (await camps.all()).filter(({ leadIds }) => personId === undefined || leadIds.includes(personId));
}

/** What a search for a camp looks in. */
export const namesOf = ({ name, formerNames }: Pick<Camp, 'name' | 'formerNames'>): string =>
  [name, ...formerNames].join(' ');
