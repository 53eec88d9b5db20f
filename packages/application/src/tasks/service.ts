import { expectVersion, type Id, NotFound, patch } from '@guildhall/domain/kernel';
import { complete, create, reopen, type Task } from '@guildhall/domain/tasks';
import type { AuditService, Occurrence } from '../contracts/audit.ts';
import type { NotificationsService } from '../contracts/notifications.ts';
import type { PeopleService } from '../contracts/people.ts';
import { importedTask, newTask, type TasksService, taskChanges, taskQuery } from '../contracts/tasks.ts';
import { coordinationEnded, type TeamsService } from '../contracts/teams.ts';
import { type ActorId, audited, byId, heedEndings, type Kernel, parse } from '../kernel/index.ts';
import { tasksEndings } from './endings.ts';
import type { TasksPorts } from './ports.ts';

interface Dependencies extends Kernel, TasksPorts {
  readonly audit: AuditService;
  readonly notifications: NotificationsService;
  readonly people: PeopleService;
  readonly teams: TeamsService;
}

const importedChanges = importedTask.partial();

export function createTasksService(dependencies: Dependencies): TasksService {
  const { tasks, notifications, people, teams, clock, events, newId, unitOfWork } = dependencies;
  const records = audited(tasks, dependencies);

  /** Only new references are checked: a task stays editable after its assignee or team has gone. */
  async function expectReferences(
    inputs: readonly Partial<Task>[],
    stored?: ReadonlyMap<Id | null, Task>,
  ): Promise<void> {
    const added = (name: 'assigneeId' | 'teamId'): Id[] => [
      ...new Set(
        inputs.flatMap((input) => (input[name] === stored?.get(input.id ?? null)?.[name] ? [] : (input[name] ?? []))),
      ),
    ];
    const [assigneeIds, teamIds] = [added('assigneeId'), added('teamId')];
    if (assigneeIds.length > 0) await people.expectActive(assigneeIds, 'assigneeId');
    if (teamIds.length > 0) await teams.expectExisting(teamIds, 'teamId');
  }

  /** An assignment is a call to act, which lasts while the task is open and theirs. */
  async function tellAssignee(actorId: ActorId, before: Task | undefined, after: Task | undefined): Promise<void> {
    const [was, is] = [before, after].map((task) => (task?.state === 'open' ? task.assigneeId : null));
    if (was === is) return;
    if (before && was) await notifications.resolve(`task:${before.id}`);
    if (!after || !is) return;
    const message = { key: 'task.notice.assigned', params: { title: after.title } };
    await notifications.notify({
      actorId,
      recipientIds: [is],
      kind: 'tasks',
      message,
      path: `/tasks/${after.id}`,
      topic: `task:${after.id}`,
    });
  }

  async function save(actorId: ActorId, action: Occurrence['action'], before: Task, changed: Task): Promise<Task> {
    const after = await records.update(before, changed, { actorId, action });
    await tellAssignee(actorId, before, after);
    return after;
  }

  // A task's maker and its assignee see it whatever its team, so they must stop being those. The history names them.
  async function letGo({ actorId, personId, teamId }: { actorId: ActorId; personId: Id; teamId?: Id }): Promise<void> {
    const secretIds = await teams.secretsFrom(personId, teamId);
    if (secretIds.length === 0) return;
    const without = (id: Id | null): Id | null => (id === personId ? null : id);
    for (const task of await tasks.ofPerson(personId)) {
      if (task.teamId === null || !secretIds.includes(task.teamId)) continue;
      await save(actorId, 'task.updated', task, {
        ...task,
        assigneeId: without(task.assigneeId),
        creatorId: without(task.creatorId),
      });
    }
  }

  heedEndings(events, tasksEndings, letGo);
  events.subscribe(coordinationEnded, letGo);

  return {
    get: (id) => tasks.get(id),
    getByIds: (ids) => tasks.getByIds(ids),
    getByTitles: async (titles) => (titles.length > 0 ? tasks.withTitles(titles) : []),
    list: async (query, concealment) => tasks.list(parse(taskQuery, query ?? {}), concealment),

    create: (actorId, input) =>
      unitOfWork(async () => {
        const fields = parse(newTask, input);
        await expectReferences([fields]);
        const task = await records.insert(create({ ...fields, id: newId(), creatorId: actorId }, clock.now()), {
          actorId,
          action: 'task.created',
        });
        await tellAssignee(actorId, undefined, task);
        return task;
      }),

    createMany: (actorId, inputs) =>
      unitOfWork(async () => {
        const rows = inputs.map((input) => parse(importedTask, input));
        await expectReferences(rows);
        const now = clock.now();
        return records.insertMany(
          rows.map(({ state, ...fields }) => {
            const task = create({ ...fields, id: newId(), creatorId: actorId }, now);
            return state === 'completed' ? complete(task, now) : task;
          }),
          { actorId, action: 'task.created' },
        );
      }),

    update: (actorId, id, input) =>
      unitOfWork(async () => {
        const { version, ...changes } = parse(taskChanges, input);
        const task = await tasks.get(id);
        expectVersion(task, version);
        await expectReferences([{ ...changes, id }], byId([task]));
        return save(actorId, 'task.updated', task, patch(task, changes));
      }),

    updateMany: (actorId, updates) =>
      unitOfWork(async () => {
        const stored = byId(await tasks.getByIds(updates.map(({ id }) => id)));
        const changed = updates.map(({ id, changes }) => {
          const { state, ...fields } = parse(importedChanges, changes);
          const task = stored.get(id);
          if (!task) throw new NotFound('task', id);
          if (state === undefined || state === task.state) return patch(task, fields);
          return patch(state === 'open' ? reopen(task) : complete(task, clock.now()), fields);
        });
        await expectReferences(changed, stored);
        return records.updateMany(stored, changed, { actorId, action: 'task.updated' });
      }),

    complete: (actorId, id) =>
      unitOfWork(async () => {
        const task = await tasks.get(id);
        return save(actorId, 'task.completed', task, complete(task, clock.now()));
      }),

    reopen: (actorId, id) =>
      unitOfWork(async () => {
        const task = await tasks.get(id);
        return save(actorId, 'task.reopened', task, reopen(task));
      }),

    delete: (actorId, id) =>
      unitOfWork(async () => {
        const before = await records.purge(id, { actorId, action: 'task.deleted' });
        await tellAssignee(actorId, before, undefined);
      }),

    exportPersonalData: async (personId) => ({ tasks: await tasks.ofPerson(personId) }),

    async erasePersonalData({ personId, terms }) {
      const waiting = (await tasks.ofPerson(personId)).filter(
        ({ state, assigneeId }) => state === 'open' && assigneeId === personId,
      );
      await tasks.updateMany(waiting.map((task) => ({ ...task, assigneeId: null })));
      await tasks.mask(terms);
    },
  };
}
