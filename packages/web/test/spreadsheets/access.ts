import { csv } from './files.ts';

export const routes = {
  'GET /imports': 'forbidden',
  'GET /imports/:id': 'forbidden',
  'POST /imports/:id/start': 'forbidden',
  'POST /imports/:id/discard': 'forbidden',
  'GET /spreadsheets/:kind/import': 'forbidden',
  'POST /spreadsheets/:kind/import': 'forbidden',
  'GET /imports/:id/refused': 'forbidden',
  'POST /api/v1/spreadsheets/:kind/refusals': 'forbidden',
  'GET /api/v1/imports/:id': 'forbidden',
  'GET /api/v1/spreadsheets/:kind': 'forbidden',
  'POST /api/v1/spreadsheets/:kind/preview': 'forbidden',
  'POST /api/v1/spreadsheets/:kind/imports': 'forbidden',
};

export function arrange({ app, member }) {
  const file = csv('Name,Email,Shoe size', 'Ana López,ana@example.org,38', 'Bo,not an address,44');
  return app.spreadsheets.upload(member.id, 'people', file);
}
