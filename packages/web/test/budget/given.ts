export const euros = (amount) => ({ amount: amount * 100, currency: 'EUR' });

/** An active year with one group, category and line item. */
export async function givenBudget({ budget }, { teamId = null, actorId = null } = {}) {
  const draft = await budget.createYear(actorId, { name: '2030' });
  const group = await budget.createGroup(actorId, draft.id, { name: 'Programme' });
  const category = await budget.createCategory(actorId, group.id, { name: 'Stage', teamId });
  const item = await budget.createItem(actorId, category.id, { name: 'Sound', planned: euros(100), actual: euros(40) });
  return { year: await budget.activateYear(actorId, draft.id), group, category, item };
}
