import { restrictionLifted } from '../contracts/people.ts';
import { membersAdded } from '../contracts/teams.ts';
import type { WorkspaceService } from '../contracts/workspace.ts';
import { byId, heedEndings, type JobType } from '../kernel/index.ts';
import { accountUseCases, shownAccount } from './accounts.ts';
import { deliverDue, isReconciliationDue, queueUnannounced, reconcile } from './chores.ts';
import { connecting } from './connecting.ts';
import type { Dependencies } from './dependencies.ts';
import { workspaceEndings } from './endings.ts';
import { connectionId, findConnection, getConnection } from './gateway.ts';
import { linkUseCases } from './links.ts';
import { dropPasswords, supplyPasswords } from './passwords.ts';
import { finishAccounts } from './provisioning.ts';
import { deliverOutbox, queuePerson, queueTeams } from './queueing.ts';
import { resourceUseCases } from './resources.ts';
import { settingsKeeping } from './settings.ts';
import { watchDrive } from './watching.ts';

const reconcileNow: JobType<Record<string, never>> = { name: 'workspace-reconcile' };

export function createWorkspaceService(dependencies: Dependencies): WorkspaceService {
  const { resources, links, grants, accounts, audit, events, jobs, unitOfWork } = dependencies;

  async function deliver(): Promise<void> {
    if (!(await findConnection(dependencies))) return;
    await dropPasswords(dependencies);
    await finishAccounts(dependencies);
    await queueUnannounced(dependencies);
    await deliverDue(dependencies);
  }

  heedEndings(events, workspaceEndings, dependencies);
  events.subscribe(membersAdded, ({ teamId }) => queueTeams(dependencies, [teamId]));
  events.subscribe(restrictionLifted, ({ personId }) => queuePerson(dependencies, personId));
  supplyPasswords(dependencies);

  jobs.handle(deliverOutbox, () => deliverDue(dependencies));
  jobs.handle(reconcileNow, () => reconcile(dependencies));
  jobs.every('workspace-deliver', 5, deliver);
  jobs.every('workspace-watch', 60, () => watchDrive(dependencies));
  jobs.every('workspace-nightly', 60, async () => {
    if ((await findConnection(dependencies)) && (await isReconciliationDue(dependencies)))
      await reconcile(dependencies);
  });

  return {
    ...connecting(dependencies),
    ...linkUseCases(dependencies),
    ...resourceUseCases(dependencies),
    ...settingsKeeping(dependencies),
    ...accountUseCases(dependencies),
    deliver,
    reconcile: () => reconcile(dependencies),
    watchDrive: () => watchDrive(dependencies),

    reconcileSoon: (actorId) =>
      unitOfWork(async () => {
        await getConnection(dependencies);
        await jobs.enqueue(reconcileNow, [{}]);
        await audit.record({ actorId, action: 'workspace.reconciliationAsked', subjectId: connectionId });
      }),

    async exportPersonalData(personId) {
      const own = await grants.ofPerson(personId);
      const named = byId(await resources.getByIds(own.map(({ resourceId }) => resourceId)));
      return {
        accounts: (await accounts.ofPeople([personId])).map(shownAccount),
        access: own.map(({ resourceId, address, reference }) => ({
          to: named.get(resourceId)?.name,
          address,
          rejected: reference === null,
        })),
      };
    },

    async erasePersonalData({ personId, terms }) {
      for (const { id } of await accounts.ofPeople([personId])) await accounts.purge(id);
      // Google's id for them stays until they have been taken off, so that they can be.
      await grants.updateMany((await grants.ofPerson(personId)).map((grant) => ({ ...grant, address: null })));
      for (const repository of [resources, links, accounts]) await repository.mask(terms);
    },
  };
}
