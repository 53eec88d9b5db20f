export const routes = {
  'GET /messages': 'forbidden',
  'GET /messages/new': 'forbidden',
  'POST /messages/new': 'forbidden',
  'GET /messages/:id': 'hidden',
  'GET /messages/:id/read': 'member',
  'GET /messages/:id/edit': 'hidden',
  'POST /messages/:id/edit': 'hidden',
  'GET /messages/:id/send': 'hidden',
  'POST /messages/:id/send': 'hidden',
  'GET /messages/:id/delete': 'hidden',
  'POST /messages/:id/delete': 'hidden',
  'POST /messages/:id/test': 'hidden',
  'POST /messages/:id/unschedule': 'hidden',
  'GET /messages/:id/stop': 'hidden',
  'POST /messages/:id/stop': 'hidden',
  'GET /api/v1/mailings': 'forbidden',
  'POST /api/v1/mailings': 'forbidden',
  'GET /api/v1/mailings/:id': 'hidden',
  'GET /api/v1/mailings/:id/read': 'member',
  'GET /api/v1/mailings/:id/recipients': 'hidden',
  'GET /api/v1/mailings/:id/progress': 'hidden',
  'PATCH /api/v1/mailings/:id': 'hidden',
  'POST /api/v1/mailings/:id/test': 'hidden',
  'POST /api/v1/mailings/:id/send': 'hidden',
  'POST /api/v1/mailings/:id/unschedule': 'hidden',
  'POST /api/v1/mailings/:id/stop': 'hidden',
  'DELETE /api/v1/mailings/:id': 'hidden',
};

/** A member who may write gets a draft of their own, so that bad input reaches the service. */
export async function arrange({ app, given, member }) {
  const board = await given.person({ role: 'Board' });
  const fields = { audience: 'people', personIds: [member.id], subject: 'Hello', body: 'Dear {name}: {shifts}' };
  const sent = await app.messages.send(board.id, (await app.messages.create(board.id, fields)).id);
  const author = (await app.roles.heldBy(member.id)).includes('Admin') ? member : board;
  const draft = await app.messages.create(author.id, fields);
  return (route) => (route.endsWith('/read') ? sent : draft);
}
