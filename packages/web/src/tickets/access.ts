import type { AuditService } from '@guildhall/application/contracts/audit';
import type { CampaignsService } from '@guildhall/application/contracts/campaigns';
import type { OrganisationService } from '@guildhall/application/contracts/organisation';
import type { PeopleService } from '@guildhall/application/contracts/people';
import type { Ticket, TicketEvent, TicketsService } from '@guildhall/application/contracts/tickets';
import { ticketsPolicy } from '@guildhall/application/tickets';
import type { Actor } from '@guildhall/domain/kernel';
import { type Access, allow, guard, when } from '../kernel/index.ts';

export interface Services {
  readonly audit: AuditService;
  readonly campaigns: CampaignsService;
  readonly organisation: OrganisationService;
  readonly people: PeopleService;
  readonly tickets: TicketsService;
}

export interface TicketsAccess {
  readonly readers: Access<void>;
  readonly managers: Access<void>;
  readonly event: Record<'read' | 'manage' | 'administer' | 'attend', Access<TicketEvent>>;
  readonly ticket: Record<'read' | 'manage', Access<Ticket>>;
}

export function ticketsAccess({ tickets }: Services): TicketsAccess {
  const { read, manage, administer } = ticketsPolicy;
  const loading = <Subject>(
    policy: (actor: Actor) => boolean,
    load: (id: string) => Promise<Subject>,
  ): Access<Subject> =>
    guard((actor, { id }) => {
      allow(policy(actor));
      return load(id);
    });
  const event = (policy: (actor: Actor) => boolean) => loading(policy, (id) => tickets.getEvent(id));
  const ticket = (policy: (actor: Actor) => boolean) => loading(policy, (id) => tickets.get(id));
  return {
    readers: when(read),
    managers: when(manage),
    event: { read: event(read), manage: event(manage), administer: event(administer), attend: event(() => true) },
    ticket: { read: ticket(read), manage: ticket(manage) },
  };
}
