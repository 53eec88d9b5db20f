/** A few places, for tests that do not need the whole standard. */
export async function givenPlaces({ places }) {
  for (const place of [
    { code: 'ES', name: 'Spain', translations: { es: 'España', tr: 'İspanya' }, alpha3: 'ESP', numericCode: '724' },
    { code: 'ES-AN', name: 'Andalucía', translations: { en: 'Andalusia' } },
    { code: 'ES-AN-SE', name: 'Sevilla' },
    { code: 'ES-CN', name: 'Canarias' },
    { code: 'TR', name: 'Türkiye', translations: { es: 'Turquía' }, alpha3: 'TUR', numericCode: '792' },
    { code: 'TR-35', name: 'İzmir' },
    { code: 'GI', name: 'Gibraltar', alpha3: 'GIB', numericCode: '292' },
  ]) {
    await places.create(null, place);
  }
}

export const addressIn = (countryCode, regionCode = null, districtCode = null) => ({
  street: '1 High Street',
  postalCode: null,
  city: 'Town',
  countryCode,
  regionCode,
  districtCode,
});
