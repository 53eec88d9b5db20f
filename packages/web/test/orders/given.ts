export const address = { street: '1 High Street', city: 'Town', countryCode: 'ZO' };

/** ISO 3166 leaves this code free, so it clashes with no other test's places. */
export const givenCountry = (app) => app.places.create(null, { code: 'ZO', name: 'Testland' });

export const fill = (app, person, product, quantity = 1) =>
  app.orders.addToBasket({ personId: person.id }, { productId: product.id, quantity });

export const checkOut = (app, person, { quote }, fields = {}) =>
  app.orders.checkOut({ personId: person.id }, { recipient: person.name, address, quote, ...fields });

export const buy = async (app, person, product, quantity, fields) =>
  checkOut(app, person, await fill(app, person, product, quantity), fields);

export const stockOf = async (app, { id }) => (await app.catalog.get(id, { includeDeleted: true })).stock;
