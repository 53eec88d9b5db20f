export const routes = {
  'GET /sign-in/provider': 'anyone',
  'GET /sign-in/provider/return': 'anyone',
  'GET /account/provider': 'own',
  'POST /account/provider/disconnect': 'own',
  'GET /single-sign-on': 'forbidden',
  'POST /single-sign-on': 'forbidden',
  'GET /single-sign-on/delete': 'forbidden',
  'POST /single-sign-on/delete': 'forbidden',
  'GET /api/v1/single-sign-on': 'forbidden',
  'PUT /api/v1/single-sign-on': 'forbidden',
  'DELETE /api/v1/single-sign-on': 'forbidden',
};
