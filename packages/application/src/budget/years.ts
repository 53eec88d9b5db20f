import { activate, type Change, close, expectSoundDays, type Year } from '@guildhall/domain/budget';
import { expectVersion, type Id, patch } from '@guildhall/domain/kernel';
import { type BudgetService, newYear, yearChanges, yearQuery } from '../contracts/budget.ts';
import { type ActorId, parse } from '../kernel/index.ts';
import { freezeTakings } from './actuals.ts';
import type { Copy } from './copying.ts';
import type { Dependencies } from './dependencies.ts';
import type { Journal } from './journal.ts';
import { outlineOf } from './outline.ts';

type UseCases = Pick<
  BudgetService,
  `${'get' | 'create' | 'update' | 'activate' | 'close' | 'delete'}Year` | 'listYears' | 'listAdoptedYears'
>;

export function yearUseCases(dependencies: Dependencies, journal: Journal, copy: Copy): UseCases {
  const { years, organisation, teams, notifications, clock, newId, unitOfWork } = dependencies;

  async function save(actorId: ActorId, action: Change['action'], id: Id, change: (year: Year) => Year): Promise<Year> {
    const before = await journal.open(id);
    const after = await years.update(change(before));
    await journal.record({ actorId, action, yearId: id, before, after });
    return after;
  }

  /** A team with only restricted categories is not told, since that would give them away. */
  async function tellCoordinators(actorId: ActorId, year: Year, key: string): Promise<void> {
    const open = (await outlineOf(dependencies, year.id)).filter(({ group }) => !group.restricted);
    const teamIds = open.flatMap(({ categories }) => categories.flatMap(({ teamId }) => teamId ?? []));
    const coordinators = await Promise.all((await teams.getByIds(teamIds)).map(({ id }) => teams.coordinatorIds(id)));
    await notifications.notify({
      actorId,
      recipientIds: [...new Set(coordinators.flat())],
      kind: 'decisions',
      message: { key, params: { name: year.name } },
      path: `/budget/years/${year.id}`,
    });
  }

  return {
    getYear: (id) => years.get(id),
    listYears: async (query = {}) => years.list(parse(yearQuery, query)),
    listAdoptedYears: async (query = {}) => years.list({ ...parse(yearQuery, query), withoutDrafts: true }),

    createYear: (actorId, input) =>
      unitOfWork(async () => {
        const { copyOf, ...given } = parse(newYear, input);
        const { currency } = await organisation.get();
        const fields = { ...given, id: newId(), currency, createdAt: clock.now() };
        const after = await years.insert(expectSoundDays({ ...fields, state: 'draft', version: 1 }));
        await journal.record({ actorId, action: 'budgetYear.created', yearId: after.id, after });
        if (copyOf) await copy(actorId, copyOf, after);
        return after;
      }),

    updateYear: (actorId, id, input) =>
      unitOfWork(async () => {
        const { version, ...changes } = parse(yearChanges, input);
        return save(actorId, 'budgetYear.updated', id, (year) => {
          expectVersion(year, version);
          return expectSoundDays(patch(year, changes));
        });
      }),

    activateYear: (actorId, id) =>
      unitOfWork(async () => {
        const year = await save(actorId, 'budgetYear.activated', id, activate);
        await tellCoordinators(actorId, year, 'budgetYear.nowActive');
        return year;
      }),

    closeYear: (actorId, id) =>
      unitOfWork(async () => {
        const year = await save(actorId, 'budgetYear.closed', id, close);
        await freezeTakings(dependencies, year);
        await tellCoordinators(actorId, year, 'budgetYear.nowClosed');
        return year;
      }),

    deleteYear: (actorId, id) =>
      unitOfWork(async () => {
        await journal.open(id);
        await journal.record({ actorId, action: 'budgetYear.deleted', yearId: id, before: await years.purge(id) });
      }),
  };
}
