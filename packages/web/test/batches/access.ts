export const routes = {
  'POST /batches': 'member',
  'GET /batches/:id': 'member',
  'GET /api/v1/bulk-actions': 'member',
  'POST /api/v1/batches': 'member',
  'GET /api/v1/batches/:id': 'member',
  'GET /api/v1/batches/:id/skipped': 'member',
};

export const arrange = ({ app, member }) =>
  app.batches.start(member.id, { list: 'tasks', action: 'complete', ids: [member.id] });
