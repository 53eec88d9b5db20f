import { RuleViolation, type Versioned } from '../kernel/index.ts';

/** A part of the site that an organisation can do without. */
export interface Offer {
  readonly name: string;
  /** The features that it cannot work without, directly or not. */
  readonly needs: readonly string[];
  /** The program that runs the site keeps it off. */
  readonly withheld: boolean;
}

/** What an Admin chose. A feature that has none is on. */
export interface Choice extends Versioned {
  readonly name: string;
  readonly on: boolean;
}

export interface Feature extends Offer {
  readonly on: boolean;
}

/** Needs count here as well as when switching, since two Admins may switch at once. */
export function featuresOf(offers: readonly Offer[], choices: readonly Choice[]): Feature[] {
  const off = new Set(
    [...offers.filter(({ withheld }) => withheld), ...choices.filter(({ on }) => !on)].map(({ name }) => name),
  );
  return offers.map((offer) => ({ ...offer, on: ![offer.name, ...offer.needs].some((name) => off.has(name)) }));
}

export function expectSwitchable(feature: Feature, on: boolean, all: readonly Feature[]): void {
  if (feature.withheld) throw new RuleViolation('feature.withheld');
  if (on && all.some((other) => !other.on && feature.needs.includes(other.name)))
    throw new RuleViolation('feature.needsAnother');
  if (!on && all.some((other) => other.on && other.needs.includes(feature.name)))
    throw new RuleViolation('feature.stillNeeded');
}
