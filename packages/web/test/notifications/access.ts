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
  'GET /api/v1/me/subscriptions': 'own',
  'PUT /api/v1/me/subscriptions': 'own',
  'GET /unsubscribe/:secret': 'anyone',
  'POST /unsubscribe/:secret': 'anyone',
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
  const secret = (await app.notifications.unsubscribePath(other.id, 'news')).split('/').at(-1);
  return { ...(await app.notifications.list(other.id)).rows[0], secret };
}
