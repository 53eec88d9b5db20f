import { givenKeyholder } from './given.ts';

const both = (path, expected) => ({ [`GET ${path}`]: expected, [`POST ${path}`]: expected });

export const routes = {
  ...both('/sign-in/code', 'anyone'),
  ...both('/sign-in/passkey', 'anyone'),
  'GET /account/factors': 'own',
  ...both('/account/factors/authenticator', 'own'),
  ...both('/account/factors/passkey', 'own'),
  ...both('/account/factors/recovery-codes', 'own'),
  ...both('/account/factors/:id/delete', 'hidden'),
  ...both('/factor-requirement', 'forbidden'),
  ...both('/people/:id/factors/reset', 'forbidden'),
  'POST /api/v1/sign-ins/code': 'anyone',
  'GET /api/v1/me/factors': 'own',
  'POST /api/v1/me/authenticator-secrets': 'own',
  'PUT /api/v1/me/authenticator': 'own',
  'POST /api/v1/me/recovery-codes': 'own',
  'DELETE /api/v1/factors/:id': 'hidden',
  'DELETE /api/v1/people/:id/factors': 'forbidden',
  'GET /api/v1/factor-requirement': 'forbidden',
  'PUT /api/v1/factor-requirement': 'forbidden',
};

export async function arrange({ app, given }) {
  const { person } = await givenKeyholder({ app, given });
  const [factor] = (await app.factors.statusOf(person.id)).factors;
  return (route) => ({ id: route.includes('/people/') ? person.id : factor.id });
}
