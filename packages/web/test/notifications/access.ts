export const routes = {
  'GET /notifications': 'own',
  'GET /notifications/:id': 'hidden',
  'POST /notifications/read': 'own',
  'POST /notifications/:id/read': 'hidden',
  'POST /notifications/:id/dismiss': 'hidden',
  'GET /notifications/settings': 'own',
  'POST /notifications/settings': 'own',
  'GET /api/v1/notifications': 'own',
  'POST /api/v1/notifications/read': 'own',
  'POST /api/v1/notifications/:id/read': 'hidden',
  'DELETE /api/v1/notifications/:id': 'hidden',
  'GET /api/v1/me/mail-choice': 'own',
  'PUT /api/v1/me/mail-choice': 'own',
};

export async function arrange({ app, given, member }) {
  const other = await given.person();
  await app.notifications.notify({
    actorId: null,
    recipientIds: [other.id, member.id],
    kind: 'tasks',
    message: { key: 'task.new' },
    path: '/tasks',
  });
  return (await app.notifications.list(other.id)).rows[0];
}
