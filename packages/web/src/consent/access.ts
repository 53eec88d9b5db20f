import { consentPolicy } from '@guildhall/application/consent';
import type { ConsentService, LegalDocument, Obligation } from '@guildhall/application/contracts/consent';
import type { PeopleService } from '@guildhall/application/contracts/people';
import type { TeamsService } from '@guildhall/application/contracts/teams';
import { type Access, orNotFound, ownGuard, when } from '../kernel/index.ts';

export interface Services {
  readonly consent: ConsentService;
  readonly people: PeopleService;
  readonly teams: TeamsService;
}

/** `obligation` is set when the document applies to the reader. */
type Seen = LegalDocument & { readonly obligation: Obligation | undefined };

export interface ConsentAccess extends Record<'see' | 'change', Access<Seen>> {
  readonly manage: Access<void>;
}

export function consentAccess({ consent }: Services): ConsentAccess {
  const see = ownGuard(async (actor, { id }): Promise<Seen> => {
    const obligation = (await consent.obligationsOf(actor.id)).find((each) => each.id === id);
    orNotFound(obligation !== undefined || consentPolicy.manage(actor), 'document', id);
    return { ...(obligation ?? (await consent.get(id))), obligation };
  });
  return { see, change: see.and(consentPolicy.manage), manage: when(consentPolicy.manage) };
}
