import { type Claim, payableOf } from '@guildhall/domain/claims';
import { type Id, InvalidInput } from '@guildhall/domain/kernel';
import type { CategoryPlace } from '../contracts/budget.ts';
import type { Category } from '../contracts/claims.ts';
import type { ActorId } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

export const topicOf = ({ id }: Claim): string => `claim:${id}`;

const flat = ({ group, category: { id, name, teamId } }: CategoryPlace): Category => ({
  id,
  name,
  teamId,
  groupName: group.name,
  restricted: group.restricted,
});

export const openCategories = async ({ budget }: Dependencies): Promise<Category[]> =>
  (await budget.expenseCategories()).map(flat);

/** In any year. Undefined if it has none, or that has been deleted. */
export async function categoryOf({ budget }: Dependencies, { categoryId }: Claim): Promise<Category | undefined> {
  const exists = categoryId !== null && (await budget.namesOf('category', [categoryId])).length > 0;
  return exists ? flat(await budget.locateCategory(categoryId)) : undefined;
}

export async function expectCategory(dependencies: Dependencies, categoryId: Id | null | undefined): Promise<void> {
  if (categoryId && !(await openCategories(dependencies)).some(({ id }) => id === categoryId))
    throw new InvalidInput([{ field: 'categoryId', code: 'budgetCategory.notForSpending' }]);
}

/** Judged afresh each time, so that no claim waits for a coordinator who has gone. */
export async function endorsersOf(dependencies: Dependencies, claim: Claim): Promise<readonly Id[]> {
  const { teams, people } = dependencies;
  const open = claim.state === 'submitted' ? await openCategories(dependencies) : [];
  const teamId = open.find(({ id, restricted }) => id === claim.categoryId && !restricted)?.teamId;
  if (!teamId || (await teams.getByIds([teamId])).length === 0) return [];
  return people.available((await teams.coordinatorIds(teamId)).filter((id) => id !== claim.personId));
}

/** Calls on whoever must act next, and tells the claimant what others have decided. */
export async function passOn(dependencies: Dependencies, actorId: ActorId, claim: Claim): Promise<void> {
  const { notifications, people, roles } = dependencies;
  const { id, personId, title, state, currency } = claim;
  const [topic, params] = [topicOf(claim), { title, amount: { amount: payableOf(claim), currency } }];
  const about = { actorId, path: `/claims/${id}` };
  const holders = async (role: 'FinanceAdmin' | 'Admin'): Promise<readonly Id[]> =>
    people.available((await roles.holders([role])).filter((each) => each !== personId));

  await notifications.resolve(topic);
  if (['submitted', 'endorsed', 'approved'].includes(state)) {
    const endorserIds = await endorsersOf(dependencies, claim);
    await notifications.notify({
      ...about,
      topic,
      kind: 'requests',
      recipientIds: endorserIds.length > 0 ? endorserIds : await holders('FinanceAdmin'),
      fallbackIds: await holders('Admin'),
      message: { key: state === 'approved' ? 'claim.call.pay' : 'claim.call.decide', params },
    });
  }
  if (['draft', 'approved', 'paid'].includes(state))
    await notifications.notify({
      ...about,
      kind: 'decisions',
      recipientIds: [personId],
      message: { key: `claim.news.${state}`, params },
    });
}
