import sharp from 'sharp';
import { expect, test } from 'vitest';
import { pictures } from '../src/kernel/pictures.ts';

const pixels = Buffer.from(Array.from({ length: 128 * 128 * 3 }, (_, index) => (index * 37) % 251));
const picture = () => sharp(pixels, { raw: { width: 128, height: 128, channels: 3 } });
const jpeg = await picture().jpeg().toBuffer();
const scan = jpeg.indexOf(Buffer.from([0xff, 0xda]));

const resize = (file) =>
  pictures.resize(Buffer.from(file).toString('base64'), { size: 32, fit: 'cover', field: 'picture' });

test('oddities that browsers pass over leave a picture as it is', async () => {
  const odd = {
    'zeros in the scan header': Buffer.from(jpeg).fill(0, scan + 11, scan + 14),
    'stray bytes before a marker': Buffer.concat([jpeg.subarray(0, scan), Buffer.from([1, 2]), jpeg.subarray(scan)]),
    'no end mark': jpeg.subarray(0, -2),
    'a video after the end': Buffer.concat([jpeg, pixels]),
  };
  for (const [name, file] of Object.entries(odd)) expect(await resize(file), name).toBe(await resize(jpeg));
});

test('a picture that is cut short, or is none, is refused', async () => {
  const half = (file) => file.subarray(0, file.length / 2);
  const files = {
    JPEG: half(jpeg),
    'an odd JPEG': half(Buffer.from(jpeg).fill(0, scan + 11, scan + 14)),
    'a progressive JPEG': half(await picture().jpeg({ progressive: true }).toBuffer()),
    PNG: half(await picture().png().toBuffer()),
    WebP: half(await picture().webp().toBuffer()),
    GIF: half(await picture().gif().toBuffer()),
    text: Buffer.from('\xff\xd8\xff and no more', 'latin1'),
  };
  for (const [name, file] of Object.entries(files)) {
    await expect(resize(file), name).rejects.toMatchObject({ issues: [{ code: 'validation.picture' }] });
  }
});
