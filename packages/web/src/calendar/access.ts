import { calendarPolicy } from '@guildhall/application/calendar';
import type { AuditService } from '@guildhall/application/contracts/audit';
import type { Entry, GuardedCalendar, Occurrence } from '@guildhall/application/contracts/calendar';
import type { PeopleService } from '@guildhall/application/contracts/people';
import type { GuardedTeams } from '@guildhall/application/contracts/teams';
import type { Actor, Id } from '@guildhall/domain/kernel';
import { type Access, allow, allowTeam, guard, when } from '../kernel/index.ts';

export interface Services {
  readonly audit: AuditService;
  readonly calendar: GuardedCalendar;
  readonly people: PeopleService;
  readonly teams: GuardedTeams;
}

export interface CalendarAccess
  extends Record<'see' | 'manage', Access<Occurrence>>,
    Record<'seeEntry' | 'manageEntry', Access<Entry>> {
  readonly create: Access<void>;
  allowCreating(actor: Actor, teamId: Id | null | undefined): void;
}

export function calendarAccess({ calendar }: Services): CalendarAccess {
  const see = guard((actor, { id }) => calendar.seenBy(actor).get(id));
  const seeEntry = guard((actor, { id }) => calendar.seenBy(actor).getEntry(id));
  return {
    see,
    seeEntry,
    manage: see.and((actor, { entry }) => calendarPolicy.manage(actor, entry.teamId)),
    manageEntry: seeEntry.and((actor, { teamId }) => calendarPolicy.manage(actor, teamId)),
    create: when(calendarPolicy.manageAny),
    allowCreating(actor, teamId) {
      allowTeam(actor, teamId);
      allow(calendarPolicy.manage(actor, teamId ?? null));
    },
  };
}
