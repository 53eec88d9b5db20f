export const routes = {
  'GET /mail': 'forbidden',
  'POST /mail/pause': 'forbidden',
  'POST /mail/resume': 'forbidden',
  'POST /mail/:id/retry': 'forbidden',
  'GET /mail/:id/discard': 'forbidden',
  'POST /mail/:id/discard': 'forbidden',
  'GET /api/v1/mail': 'forbidden',
  'PATCH /api/v1/mail': 'forbidden',
  'GET /api/v1/messages': 'forbidden',
  'POST /api/v1/messages/:id/retry': 'forbidden',
  'POST /api/v1/messages/:id/discard': 'forbidden',
  'GET /mail/server': 'forbidden',
  'GET /mail/server/edit': 'forbidden',
  'POST /mail/server/edit': 'forbidden',
  'GET /mail/server/delete': 'forbidden',
  'POST /mail/server/delete': 'forbidden',
  'POST /mail/server/test': 'forbidden',
  'GET /mail/bounces': 'forbidden',
  'POST /mail/bounces/:id/clear': 'hidden',
  'GET /api/v1/mail/server': 'forbidden',
  'PUT /api/v1/mail/server': 'forbidden',
  'DELETE /api/v1/mail/server': 'forbidden',
  'POST /api/v1/mail/server/test': 'forbidden',
  'GET /api/v1/mail/bounces': 'forbidden',
  'GET /api/v1/me/bounces': 'own',
  'DELETE /api/v1/mail/bounces/:id': 'hidden',
  'POST /api/v1/mail/reports': 'forbidden',
};

export async function arrange({ app, given }) {
  const [id] = await app.mail.queue([{ to: await given.person(), subject: { key: 'mail.title' }, paragraphs: [] }]);
  await app.mail.recordBounce('gone@example.org', '550 No such user');
  const [bounce] = await app.mail.bouncesOf(['gone@example.org']);
  return (route) => (route.includes('bounces') ? bounce : { id });
}
