import { type Camp, defaultSettings, openYears } from '@guildhall/domain/camps';
import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import type { CampSettings } from '../contracts/camps.ts';
import { localDateOf } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import type { CampExtras } from './ports.ts';

export function extrasOf({ extras }: Dependencies): CampExtras {
  if (!extras) throw new RuleViolation('camp.notOffered');
  return extras;
}

export async function settingsOf({ clock, organisation, extras }: Dependencies): Promise<CampSettings> {
  const { id: _, ...settings } = (await extras?.settings.all())?.[0] ?? defaultSettings;
  const today = localDateOf(clock.now(), (await organisation.get()).timeZone);
  return { ...settings, today, thisYear: Number(today.slice(0, 4)) };
}

export const yearsOpenBy = (settings: CampSettings): readonly number[] =>
  settings.openYears ?? openYears(settings.thisYear);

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
