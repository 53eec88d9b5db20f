import type { Purpose } from '@guildhall/application/contracts/setup';
import type { Offer } from '@guildhall/domain/features';
import { OperatorError } from '@guildhall/infrastructure/kernel';
import type { Domain } from './domain.ts';

/** The domains and all that they use, each after those that it uses. */
export function inOrderOfUse(domains: readonly Domain[]): Domain[] {
  const ordered = new Map<string, Domain>();
  function visit(domain: Domain): void {
    const namesake = ordered.get(domain.name);
    if (namesake && namesake !== domain) throw new OperatorError(`Two domains are named ${domain.name}.`);
    if (namesake) return;
    for (const used of domain.uses ?? []) visit(used);
    ordered.set(domain.name, domain);
  }
  domains.forEach(visit);
  return [...ordered.values()];
}

const featuresOf = (domains: readonly Domain[]): string[] => [
  ...new Set(domains.flatMap(({ feature }) => feature ?? [])),
];

/** A feature needs those that its domains use. A domain that is always on needs none: services outlast their switch. */
export function offersOf(domains: readonly Domain[], off: readonly string[]): Offer[] {
  const names = featuresOf(domains).toSorted();
  const unknown = off.find((name) => !names.includes(name));
  if (unknown) throw new OperatorError(`There is no feature "${unknown}". There are: ${names.join(', ')}.`);
  const needsOf = (domain: Domain): Domain[] =>
    (domain.uses ?? [])
      .filter((used: Domain) => used.feature && !domain.worksWithout?.includes(used))
      .flatMap((used) => [used, ...needsOf(used)]);
  return names.map((name) => ({
    name,
    needs: featuresOf(domains.filter(({ feature }) => feature === name).flatMap(needsOf)).filter(
      (other) => other !== name,
    ),
    withheld: off.includes(name),
  }));
}

/** The features that such an organisation starts without, each before those that it needs. */
export function unsuitedTo(domains: readonly Domain[], purpose: Purpose): string[] {
  if (purpose === 'everything') return [];
  const offers = offersOf(domains, []);
  const doubted = featuresOf(domains.filter(({ suits }) => suits && !suits.includes(purpose)));
  const wanted = offers.flatMap(({ name, needs }) => (doubted.includes(name) ? [] : [name, ...needs]));
  return offers
    .filter(({ name }) => !wanted.includes(name))
    .sort((a, b) => b.needs.length - a.needs.length)
    .map(({ name }) => name);
}
