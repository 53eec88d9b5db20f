export const routes = {
  'GET /sign-in': 'anyone',
  'POST /sign-in': 'anyone',
  'POST /sign-out': 'member',
  'GET /password/:secret': 'anyone',
  'POST /password/:secret': 'anyone',
  'GET /account': 'member',
  'GET /account/password': 'member',
  'POST /account/password': 'member',
  'GET /account/tokens/new': 'member',
  'POST /account/tokens/new': 'member',
  'GET /account/credentials/:id/revoke': 'hidden',
  'POST /account/credentials/:id/revoke': 'hidden',
  'GET /people/:id/password-link': 'forbidden',
  'POST /people/:id/password-link': 'forbidden',
  'POST /api/v1/sign-ins': 'anyone',
  'POST /api/v1/passwords': 'anyone',
  'POST /api/v1/tokens': 'member',
  'GET /api/v1/credentials': 'member',
  'DELETE /api/v1/credentials/:id': 'hidden',
  'PUT /api/v1/me/password': 'member',
  'POST /api/v1/people/:id/password-links': 'forbidden',
};

export async function arrange({ app, given }) {
  const other = await given.person();
  const token = await app.identity.createToken(null, other.id, { label: 'Theirs' });
  const { secret } = await app.identity.issuePasswordLink(null, other.id);
  return (route) => ({ id: route.includes('credentials') ? token.id : other.id, secret });
}
