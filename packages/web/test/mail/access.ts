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
};

export async function arrange({ app, given }) {
  const [id] = await app.mail.queue([{ to: await given.person(), subject: { key: 'mail.title' }, paragraphs: [] }]);
  return { id };
}
