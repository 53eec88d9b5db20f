export const euros = (amount) => ({ amount, currency: 'EUR' });

/** The smallest GIF. */
export const pixel = { name: 'pixel.gif', content: 'R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7' };

let count = 0;

export function givenProduct(app, fields = {}) {
  count++;
  return app.catalog.create(null, { code: `P-${count}`, name: `Product ${count}`, price: euros(1000), ...fields });
}
