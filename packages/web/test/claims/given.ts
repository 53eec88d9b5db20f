import { pixel } from '../catalog/given.ts';
import { euros } from '../payments/given.ts';

export const payee = { holder: 'Ana', iban: 'ES91 2100 0418 4502 0005 1332' };
export const lineOf = (amount, receipt = pixel) => ({
  description: 'Paint',
  amount: euros(amount),
  spentOn: '2030-02-01',
  receipt,
});

export async function givenDraft(app, person, fields, line = lineOf(5000)) {
  const { id } = await app.claims.create(person.id, { title: 'Stage', ...fields });
  return app.claims.addLine(person.id, id, line);
}

export async function givenClaim(app, person, fields) {
  return app.claims.submit(person.id, (await givenDraft(app, person, fields)).id, payee);
}
