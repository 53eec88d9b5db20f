import { type Id, secondsAfter } from '@guildhall/domain/kernel';
import type { AuditService } from '../contracts/audit.ts';
import type { MailService } from '../contracts/mail.ts';
import { addressesOf, type PeopleService, type Person } from '../contracts/people.ts';
import { coolingOffDays, type PrivacyService } from '../contracts/privacy.ts';
import type { RolesService } from '../contracts/roles.ts';
import { allRows, type HoldsPersonalData, type Kernel } from '../kernel/index.ts';

interface Dependencies extends Kernel {
  readonly audit: AuditService;
  readonly mail: MailService;
  readonly people: PeopleService;
  readonly roles: RolesService;
  /** Every service that holds personal data, by its domain's name. */
  readonly holders: Readonly<Record<string, HoldsPersonalData>>;
}

/** A lone given name or a short number could be any word or figure, so others' text is not searched for those. */
function termsFor(person: Person): string[] {
  const { name, phone } = person;
  return [
    ...addressesOf(person),
    ...(/\S\s+\S/.test(name) ? [name] : []),
    ...(phone && phone.replace(/\D/g, '').length >= 6 ? [phone] : []),
  ];
}

export function createPrivacyService({
  holders,
  audit,
  mail,
  people,
  roles,
  clock,
  jobs,
  unitOfWork,
}: Dependencies): PrivacyService {
  const isDue = ({ erasureDueAt }: Person): boolean => erasureDueAt !== null && erasureDueAt <= clock.now();

  // The log goes last, since erasing elsewhere may write to it.
  const inOrder = [...Object.values(holders).filter((holder) => holder !== audit), audit];

  const erase = (personId: Id): Promise<void> =>
    unitOfWork(async () => {
      const person = await people.get(personId, { includeDeleted: true });
      if (!isDue(person)) return;
      if (person.deletedAt === null) await people.delete(null, personId);
      for (const holder of inOrder) await holder.erasePersonalData({ personId, terms: termsFor(person) });
      await audit.record({ actorId: null, action: 'person.erased', subjectId: personId });
    });

  async function eraseDue(): Promise<void> {
    const failures: unknown[] = [];
    const leaving = await allRows((paging) => people.list({ ...paging, status: 'leaving' }));
    // One who cannot be erased, having become the last Admin, must not hold up the others.
    for (const { id } of leaving.filter(isDue)) await erase(id).catch((error: unknown) => failures.push(error));
    if (failures.length > 0) throw failures[0];
  }

  jobs.every('privacy-erasure', 60, eraseDue);

  return {
    eraseDue,

    async exportFor(actorId, personId) {
      await people.get(personId, { includeDeleted: true });
      await audit.record({ actorId, action: 'person.dataExported', subjectId: personId });
      const domains: Record<string, object> = {};
      for (const [name, holder] of Object.entries(holders)) domains[name] = await holder.exportPersonalData(personId);
      return { exportedAt: clock.now(), domains };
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
        return { dueAt };
      }),

    cancelErasure: async (actorId, personId) => ({
      dueAt: (await people.scheduleErasure(actorId, personId, null)).erasureDueAt,
    }),
  };
}
