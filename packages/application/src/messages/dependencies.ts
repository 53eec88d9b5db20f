import type { Id } from '@guildhall/domain/kernel';
import type { Audience } from '@guildhall/domain/messages';
import type { AuditService } from '../contracts/audit.ts';
import type { MailService } from '../contracts/mail.ts';
import type { NotificationsService } from '../contracts/notifications.ts';
import type { PeopleService } from '../contracts/people.ts';
import type { StaffingService } from '../contracts/shifts.ts';
import type { Kernel } from '../kernel/index.ts';
import type { MessagesPorts } from './ports.ts';

/** The people of an audience whom the author may write to now. Undefined if the audience is closed to them, or gone. */
export type Recipients = (authorId: Id, audience: Audience) => Promise<readonly Id[] | undefined>;

export interface Dependencies extends Kernel, MessagesPorts {
  readonly audit: AuditService;
  readonly mail: MailService;
  readonly notifications: NotificationsService;
  readonly people: PeopleService;
  readonly shifts: StaffingService;
  readonly recipients: Recipients;
}
