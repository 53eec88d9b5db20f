import { euros } from '../payments/given.ts';

export const givenPlan = (app, fields) => app.dues.createPlan(null, { name: 'Adult', price: euros(6000), ...fields });
export const enrol = (app, person, plan, fields) =>
  app.dues.create(null, { personId: person.id, planId: plan.id, ...fields });

export async function lastBill(app, { id }) {
  return app.payments.findFor((await app.dues.periodsOf(id)).at(-1).id);
}

export async function payUp(app, subscription) {
  const { id, total } = await lastBill(app, subscription);
  return app.payments.recordPayment(null, id, { amount: euros(total), method: 'cash' });
}
