export const routes = {
  'GET /sign-in': 'anyone',
  'POST /sign-in': 'anyone',
  'POST /sign-out': 'own',
  'GET /password/:secret': 'anyone',
  'POST /password/:secret': 'anyone',
  'GET /account': 'own',
  'GET /account/password': 'own',
  'POST /account/password': 'own',
  'GET /account/tokens/new': 'own',
  'POST /account/tokens/new': 'own',
  'GET /account/credentials/:id/revoke': 'hidden',
  'POST /account/credentials/:id/revoke': 'hidden',
  'GET /people/:id/password-link': 'forbidden',
  'POST /people/:id/password-link': 'forbidden',
  'POST /api/v1/sign-ins': 'anyone',
  'POST /api/v1/passwords': 'anyone',
  'POST /api/v1/tokens': 'own',
  'GET /api/v1/credentials': 'own',
  'DELETE /api/v1/credentials/:id': 'hidden',
  'PUT /api/v1/me/password': 'own',
  'POST /api/v1/people/:id/password-links': 'forbidden',
  'GET /captcha': 'anyone',
  'GET /sign-up': 'anyone',
  'POST /sign-up': 'anyone',
  'GET /sign-up/:secret': 'anyone',
  'POST /sign-up/:secret': 'anyone',
  'GET /sign-in/link': 'anyone',
  'POST /sign-in/link': 'anyone',
  'GET /sign-in/link/:secret': 'anyone',
  'POST /sign-in/link/:secret': 'anyone',
  'GET /addresses/new': 'own',
  'POST /addresses/new': 'own',
  'GET /addresses/confirm/:secret': 'own',
  'POST /addresses/confirm/:secret': 'own',
  'POST /people/:id/invite': 'forbidden',
  'POST /api/v1/people/:id/invitations': 'forbidden',
  'POST /api/v1/captchas': 'anyone',
  'POST /api/v1/sign-ups': 'anyone',
  'POST /api/v1/sign-ups/confirm': 'anyone',
  'POST /api/v1/sign-in-links': 'anyone',
  'POST /api/v1/sign-in-links/confirm': 'anyone',
  'POST /api/v1/me/addresses': 'own',
  'POST /api/v1/me/addresses/confirm': 'own',
};

export async function arrange({ app, given, member }) {
  await app.organisation.update(null, { signUpOpen: true });
  const other = await given.person();
  const token = await app.identity.createToken(null, other.id, { label: 'Theirs' });
  const secrets = {
    '/password/': (await app.identity.issuePasswordLink(null, other.id)).secret,
    '/sign-up/': await given.link('signUp', null, { name: 'New', email: 'new@example.org' }),
    '/link/': await given.link('signIn', other.id),
    '/confirm/': await given.link('address', member.id, { email: 'more@example.org' }),
  };
  return (route) => ({
    id: route.includes('credentials') ? token.id : other.id,
    secret: Object.entries(secrets).find(([part]) => route.includes(part))?.[1],
  });
}
