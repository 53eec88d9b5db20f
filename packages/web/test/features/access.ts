export const routes = {
  'GET /features': 'forbidden',
  'POST /features/:id/on': 'forbidden',
  'POST /features/:id/off': 'forbidden',
  'GET /api/v1/features': 'member',
  'PATCH /api/v1/features/:id': 'forbidden',
};

export const arrange = () => ({ id: 'camps' });
