export const routes = {
  'GET /duplicates': 'forbidden',
  'GET /duplicates/new': 'forbidden',
  'POST /duplicates/new': 'forbidden',
  'GET /duplicates/:id/:personId': 'forbidden',
  'POST /duplicates/:id/:personId': 'forbidden',
  'POST /duplicates/:id/:personId/dismiss': 'forbidden',
  'GET /api/v1/duplicates': 'forbidden',
  'POST /api/v1/duplicates/dismissals': 'forbidden',
  'POST /api/v1/merges/preview': 'forbidden',
  'POST /api/v1/merges': 'forbidden',
};

export async function arrange({ given }) {
  const [kept, other] = [
    await given.person({ name: 'Ida Twice', city: 'Leeds' }),
    await given.person({ name: 'Twice, Ida', city: 'York' }),
  ];
  return { id: kept.id, personId: other.id };
}
