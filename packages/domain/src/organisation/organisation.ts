import type { Versioned } from '../kernel/index.ts';

/** A site has one organisation, so its key is a constant. */
export const organisationId = 'organisation';

export interface Organisation extends Versioned {
  readonly id: string;
  readonly name: string;
  readonly timeZone: string;
  readonly currency: string;
  readonly signUpOpen: boolean;
}

/** What a site shows until its settings are first saved. Version 0 says that nothing is stored. */
export const unconfigured: Organisation = {
  id: organisationId,
  name: 'Guildhall',
  timeZone: 'UTC',
  currency: 'EUR',
  signUpOpen: false,
  version: 0,
};
