import { type Id, secondsAfter } from '@guildhall/domain/kernel';
import type { AuditService } from '../contracts/audit.ts';
import type { MailService } from '../contracts/mail.ts';
import type { NotificationsService } from '../contracts/notifications.ts';
import { addressesOf, type PeopleService, type Person } from '../contracts/people.ts';
import { coolingOffDays, type PrivacyService } from '../contracts/privacy.ts';
import type { RolesService } from '../contracts/roles.ts';
import { allRows, endings, fold, type HoldsPersonalData, type Kernel, phoneNumbersIn } from '../kernel/index.ts';

interface Dependencies extends Kernel {
  readonly audit: AuditService;
  readonly mail: MailService;
  readonly notifications: NotificationsService;
  readonly people: PeopleService;
  readonly roles: RolesService;
  /** Every service that holds personal data, by its domain's name. */
  /** Read at each use, since domains that are built later join it. */
  readonly holders: Readonly<Record<string, HoldsPersonalData>>;
}

/**
 * What to blank out of others' text. Addresses are verified, but a name and a phone are whatever their owner typed, and
 * could be chosen to do damage. So they count only for someone who was admitted, and a name only if it is more than a
 * word and nobody else's.
 */
async function termsFor(people: PeopleService, person: Person): Promise<string[]> {
  const { id, name, phone, admission } = person;
  if (admission !== 'admitted') return addressesOf(person);
  const alike = await allRows((paging) => people.list({ ...paging, search: name }));
  const isOwnName = /\S\s+\S/.test(name) && !alike.some((other) => other.id !== id && fold(other.name) === fold(name));
  return [
    ...addressesOf(person),
    ...(isOwnName ? [name] : []),
    ...phoneNumbersIn(phone ?? '').filter((number) => number.replace(/\D/g, '').length >= 7),
  ];
}

export function createPrivacyService({
  holders,
  audit,
  mail,
  notifications,
  people,
  roles,
  clock,
  events,
  jobs,
  unitOfWork,
}: Dependencies): PrivacyService {
  const isDue = ({ erasureDueAt }: Person): boolean => erasureDueAt !== null && erasureDueAt <= clock.now();

  // The log goes last, since erasing elsewhere may write to it.
  const inOrder = (): HoldsPersonalData[] => [...Object.values(holders).filter((holder) => holder !== audit), audit];

  const erase = (personId: Id): Promise<void> =>
    unitOfWork(async () => {
      const person = await people.get(personId, { includeDeleted: true });
      if (!isDue(person)) return;
      if (person.deletedAt === null) await people.delete(null, personId);
      const terms = await termsFor(people, person);
      await events.publish(endings.erasure, { personId, terms });
      const recordIds = [...(await people.mergedInto([personId])).map(({ id }) => id), personId];
      for (const holder of inOrder())
        for (const id of recordIds) await holder.erasePersonalData({ personId: id, terms });
      await audit.record({ actorId: null, action: 'person.erased', subjectId: personId });
    });

  async function eraseDue(): Promise<void> {
    const failures: unknown[] = [];
    const leaving = await allRows((paging) => people.list({ ...paging, status: 'leaving' }));
    // One who cannot be erased, having become the last Admin, must not hold up the others.
    for (const { id } of leaving.filter(isDue)) await erase(id).catch((error: unknown) => failures.push(error));
    if (failures.length > 0) throw failures[0];
  }

  /** By domain. The log reads through a merged duplicate by itself, and so is left out for one. */
  async function heldOf(personId: Id, readerId: Id, except?: HoldsPersonalData): Promise<Record<string, object>> {
    const domains: Record<string, object> = {};
    for (const [name, holder] of Object.entries(holders))
      if (holder !== except) domains[name] = await holder.exportPersonalData(personId, readerId);
    return domains;
  }

  jobs.every('privacy-erasure', 60, eraseDue);

  return {
    eraseDue,

    async exportFor(actorId, personId) {
      await people.get(personId, { includeDeleted: true });
      await audit.record({ actorId, action: 'person.dataExported', effect: 'none', subjectId: personId });
      const readerId = actorId ?? personId;
      const mergedRecords = [];
      for (const { id } of await people.mergedInto([personId]))
        mergedRecords.push(await heldOf(id, readerId === personId ? id : readerId, audit));
      return {
        exportedAt: clock.now(),
        domains: await heldOf(personId, readerId),
        ...(mergedRecords.length > 0 && { mergedRecords }),
      };
    },

    requestErasure: (actorId, personId) =>
      unitOfWork(async () => {
        await roles.expectNotLastAdmin(personId);
        const dueAt = secondsAfter(clock.now(), coolingOffDays * 24 * 60 * 60);
        const to = await people.scheduleErasure(actorId, personId, dueAt);
        const paragraphs = [{ key: 'privacy.mail.text', params: { due: { instant: dueAt } } }];
        await mail.queue([
          {
            to,
            subject: { key: 'privacy.mail.subject' },
            paragraphs,
            button: { label: 'privacy.title', path: '/privacy' },
          },
        ]);
        // Admins get the 30 days to notice a name that was chosen for what its erasure would blank out.
        const message = { key: 'privacy.notice.requested', params: { name: { person: personId } } };
        await notifications.notify({
          actorId,
          recipientIds: await roles.holders(['Admin']),
          kind: 'membership',
          message,
          path: `/people/${personId}`,
        });
        return { dueAt };
      }),

    cancelErasure: async (actorId, personId) => ({
      dueAt: (await people.scheduleErasure(actorId, personId, null)).erasureDueAt,
    }),
  };
}
