import sharp from 'sharp';

/** A camp with private details, and a season for 2030 that has been through these moves. */
export async function givenCamp({ camps }, lead, { moves = [], ...fields } = {}) {
  const camp = await camps.register(lead.id, lead.id, { name: 'Tea House', contact: 'Ring 555 0100', ...fields });
  let season = await camps.applyForSeason(lead.id, camp.id, { year: 2030, size: 777, needs: 'A generator' });
  for (const move of moves) season = await camps.moveSeason(null, season.id, move);
  return { camp, season };
}

/** An upload, three wide and two high, that says in its EXIF and its XMP where it was taken. */
export async function photo(format = 'png') {
  const file = await sharp({ create: { width: 30, height: 20, channels: 3, background: 'tan' } })
    .withExif({ IFD0: { Make: 'Telltale' }, IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '41/1 42/1 0/1' } })
    .withXmp('<x:xmpmeta xmlns:x="adobe:ns:meta/">Telltale 41.7N</x:xmpmeta>')
    .toFormat(format)
    .toBuffer();
  return { name: `photo.${format}`, content: file.toString('base64') };
}
