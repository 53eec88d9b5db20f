import type { Mailing, MessagesService } from '@guildhall/application/contracts/messages';
import type { OrganisationService } from '@guildhall/application/contracts/organisation';
import type { PeopleService } from '@guildhall/application/contracts/people';
import type { SegmentsService } from '@guildhall/application/contracts/segments';
import type { GuardedShifts } from '@guildhall/application/contracts/shifts';
import type { GuardedTeams } from '@guildhall/application/contracts/teams';
import { messagesPolicy } from '@guildhall/application/messages';
import { type Access, guard, orNotFound, ownGuard, when } from '../kernel/index.ts';

export interface Services {
  readonly messages: MessagesService;
  readonly organisation: OrganisationService;
  readonly people: PeopleService;
  readonly segments: SegmentsService;
  readonly shifts: GuardedShifts;
  readonly teams: GuardedTeams;
}

export interface MessagesAccess extends Record<'own' | 'received', Access<Mailing>> {
  readonly write: Access<void>;
}

export function messagesAccess({ messages }: Services): MessagesAccess {
  return {
    write: when(messagesPolicy.write),
    own: guard(async (actor, { id }) => {
      const mailing = await messages.get(id);
      orNotFound(messagesPolicy.own(actor, mailing), 'message', id);
      return mailing;
    }),
    received: ownGuard(async (actor, { id }) => {
      const mailing = await messages.get(id);
      orNotFound(await messages.wasSentTo(mailing.id, actor.id), 'message', id);
      return mailing;
    }),
  };
}
