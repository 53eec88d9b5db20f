import type { BudgetService, Group } from '../contracts/budget.ts';
import { sampleTeams } from '../contracts/teams.ts';
import { type Clock, pick, type Sampling } from '../kernel/index.ts';

/** Amounts are in the currency's smallest unit. */
type Line = readonly [name: string, planned: number, actual: number];

interface SampleGroup extends Pick<Group, 'name'>, Partial<Pick<Group, 'flow' | 'restricted'>> {
  readonly categories: Readonly<Record<string, readonly Line[]>>;
}

const outline: readonly SampleGroup[] = [
  {
    name: 'Programme',
    categories: {
      Stage: [
        ['Sound system hire', 180_000, 165_000],
        ['Lighting', 90_000, 0],
      ],
      Workshops: [['Materials', 60_000, 42_050]],
    },
  },
  { name: 'Site', categories: { Power: [['Generator fuel', 120_000, 138_500]] } },
  { name: 'Staff', restricted: true, categories: { Fees: [['Bookkeeping', 150_000, 75_000]] } },
  { name: 'Tickets', flow: 'income', categories: { Admission: [['Weekend tickets', 650_000, 480_000]] } },
  {
    name: 'Members',
    flow: 'income',
    categories: { Dues: [['Adults', 48_000, 0]], Shop: [['Merchandise', 30_000, 0]] },
  },
];

const sources: Readonly<Record<string, string>> = { Dues: 'dues', Shop: 'order' };

/** The year becomes the active one unless there is one already. The first team keeps its first group. */
export async function budgetSamples(
  { budget, clock }: { readonly budget: BudgetService; readonly clock: Clock },
  { actorId, take }: Sampling,
): Promise<void> {
  const teams = take(sampleTeams);
  const teamId = pick(teams, 0).id;
  const year = clock.now().slice(0, 4);
  const days = { startsOn: `${year}-01-01`, endsOn: `${year}-12-31` };
  const { id: yearId, currency } = await budget.createYear(actorId, { name: 'This year (sample)', ...days });
  for (const [index, { categories, ...fields }] of outline.entries()) {
    const group = await budget.createGroup(actorId, yearId, fields);
    for (const [name, lines] of Object.entries(categories)) {
      const category = await budget.createCategory(actorId, group.id, {
        name,
        source: sources[name],
        teamId: index === 0 ? teamId : null,
      });
      for (const [line, planned, actual] of lines) {
        const amounts = { planned: { amount: planned, currency }, actual: { amount: actual, currency } };
        await budget.createItem(actorId, category.id, { name: line, note: 'Sample data.', ...amounts });
      }
    }
  }
  if ((await budget.listYears({ state: 'active' })).total === 0) await budget.activateYear(actorId, yearId);
}
