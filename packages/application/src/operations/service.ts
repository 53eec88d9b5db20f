import { RuleViolation } from '@guildhall/domain/kernel';
import { hasRoom, isDue } from '@guildhall/domain/operations';
import type { AuditService } from '../contracts/audit.ts';
import type { NotificationsService } from '../contracts/notifications.ts';
import type { OperationsService } from '../contracts/operations.ts';
import type { RolesService } from '../contracts/roles.ts';
import { type Finding, heedEndings, type Kernel } from '../kernel/index.ts';
import { checkAddress, checkBackups, checkDisk, checkJobs } from './checks.ts';
import { operationsEndings } from './endings.ts';
import type { OperationsPorts } from './ports.ts';

interface Dependencies extends Kernel, OperationsPorts {
  readonly audit: AuditService;
  readonly notifications: NotificationsService;
  readonly roles: RolesService;
  /** What the other domains have to say. */
  findings(): Promise<readonly Finding[]>;
}

const gravity = { bad: 0, warning: 1, good: 2 } as const;
const topicOf = (name: string): string => `finding:${name}`;

export function createOperationsService(dependencies: Dependencies): OperationsService {
  const { alarms, shelf, machine, audit, notifications, roles, clock, events, jobs, unitOfWork } = dependencies;

  const sound = (bad: readonly Finding[]): Promise<void> =>
    unitOfWork(async () => {
      const told = (await alarms.all()).map(({ id }) => id);
      for (const name of told.filter((each) => !bad.some((finding) => finding.name === each))) {
        await alarms.purge(name);
        await notifications.resolve(topicOf(name));
      }
      for (const { name, key, params } of bad.filter((finding) => !told.includes(finding.name))) {
        await alarms.insert({ id: name, since: clock.now() });
        const recipientIds = await roles.holders(['Admin']);
        await notifications.notify({
          actorId: null,
          recipientIds,
          kind: 'requests',
          message: { key, params },
          path: '/status',
          topic: topicOf(name),
        });
      }
    });

  async function backUpIfDue(): Promise<Finding[]> {
    try {
      if (shelf && isDue((await shelf.list())[0], clock.now())) await service.backUp(null);
      return [];
    } catch (error) {
      if (!(error instanceof RuleViolation)) throw error;
      return [{ name: 'backup', state: 'bad', key: error.code, params: error.params }];
    }
  }

  const service: OperationsService = {
    async status(arrival) {
      const own = [
        await checkBackups(shelf, clock.now()),
        ...(await checkDisk(machine)),
        await checkJobs(machine),
        checkAddress(machine, arrival),
      ];
      return [...own, ...(await dependencies.findings())].sort(
        (one, other) => gravity[one.state] - gravity[other.state],
      );
    },

    backups: async () => (await shelf?.list()) ?? [],

    async backUp(actorId) {
      if (!shelf) throw new RuleViolation('check.backup.off');
      const earlier = await shelf.list();
      if (!hasRoom(await shelf.freeBytes(), earlier[0])) throw new RuleViolation('check.backup.noRoom');
      const made = await shelf.write(clock.now());
      for (const { name } of earlier.filter(({ name }) => name !== made.name).slice(shelf.keep - 1))
        await shelf.remove(name);
      await audit.record({ actorId, action: 'backup.made', subjectId: made.madeAt });
      return made;
    },

    async tend() {
      const failures = await backUpIfDue();
      const isTold = ({ name }: Finding): boolean => failures.some((failure) => failure.name === name);
      await sound([...failures, ...(await service.status()).filter((each) => each.state === 'bad' && !isTold(each))]);
    },
  };

  heedEndings(events, operationsEndings, undefined);
  jobs.every('operations-tend', 15, service.tend);
  return service;
}
