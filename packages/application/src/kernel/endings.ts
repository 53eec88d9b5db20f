import type { Id, Role } from '@guildhall/domain/kernel';
import type { Events, EventType } from './events.ts';
import type { Erasure } from './personal-data.ts';
import type { ActorId } from './ports.ts';

interface OfPerson {
  readonly actorId: ActorId;
  readonly personId: Id;
}

/** Each is published once the change is saved, in its unit of work. A handler that throws prevents it. */
export interface EndingPayloads {
  /** By choice or by removal. */
  readonly leftTeam: OfPerson & { readonly teamId: Id };
  /** It has no sub-teams left by then, and may be restored. */
  readonly teamDeleted: { readonly actorId: ActorId; readonly teamId: Id };
  /** At once if someone ends it, and within five minutes if its term runs out. */
  readonly roleEnded: OfPerson & { readonly role: Role };
  /** For a document that is overdue. It lasts until the person signs, so little should be lost to it. */
  readonly restriction: OfPerson;
  readonly suspension: OfPerson;
  readonly deletion: OfPerson;
  /** It follows a deletion. A domain that has `erasePersonalData` does its part there, and needs no handler. */
  readonly erasure: Erasure;
}

export type EndingName = keyof EndingPayloads;

export const endings: { readonly [Name in EndingName]: EventType<EndingPayloads[Name]> } = {
  leftTeam: { name: 'ending.leftTeam' },
  teamDeleted: { name: 'ending.teamDeleted' },
  roleEnded: { name: 'ending.roleEnded' },
  restriction: { name: 'ending.restriction' },
  suspension: { name: 'ending.suspension' },
  deletion: { name: 'ending.deletion' },
  erasure: { name: 'ending.erasure' },
};

/** What one domain does at every ending. Leaving one out does not compile. */
export type Endings<Context> = {
  readonly [Name in EndingName]: {
    /** A sentence for docs/developers/endings.md. With no handler, it says why none is needed or what is judged at use. */
    readonly says: string;
    readonly handle?: (context: Context, payload: EndingPayloads[Name]) => Promise<unknown>;
  };
};

/** Subscribes a domain's handlers. Its `create…Service` calls this once. */
export function heedEndings<Context>(events: Events, own: Endings<Context>, context: Context): void {
  function heed<Name extends EndingName>(name: Name): void {
    const { handle } = own[name];
    if (handle) events.subscribe(endings[name], async (payload) => void (await handle(context, payload)));
  }
  for (const name of Object.keys(endings) as EndingName[]) heed(name);
}
