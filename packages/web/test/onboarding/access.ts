export const routes = {
  'GET /welcome': 'own',
  'POST /welcome/review': 'own',
  'GET /newcomers': 'forbidden',
  'POST /newcomers/:id/admit': 'forbidden',
  'GET /newcomers/:id/decline': 'forbidden',
  'POST /newcomers/:id/decline': 'forbidden',
  'GET /api/v1/me/checklist': 'own',
  'POST /api/v1/me/review': 'own',
  'GET /api/v1/people/:id/checklist': 'forbidden',
  'GET /api/v1/newcomers': 'forbidden',
  'POST /api/v1/newcomers/:id/admit': 'forbidden',
  'POST /api/v1/newcomers/:id/decline': 'forbidden',
};

export async function arrange({ app }) {
  const { id } = await app.people.register({ name: 'Nico', email: 'nico@example.org', city: 'Leeds', bio: 'Hello' });
  return app.people.moveAdmission(id, id, 'waiting');
}
