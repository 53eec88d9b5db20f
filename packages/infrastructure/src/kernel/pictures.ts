import type { Pictures } from '@guildhall/application/kernel';
import { InvalidInput } from '@guildhall/domain/kernel';

// Checked before the decoder sees the file, which would also take SVG and other formats that we do not want to trust.
function isAccepted(file: Buffer): boolean {
  const start = file.toString('latin1', 0, 12);
  return ['\xff\xd8\xff', '\x89PNG', 'GIF8'].some((mark) => start.startsWith(mark)) || /^RIFF.{4}WEBP/s.test(start);
}

export const pictures: Pictures = {
  async resize(content, { size, fit, field }) {
    // Loaded on first use, since it is large and most processes never need it.
    const { default: sharp } = await import('sharp');
    const file = Buffer.from(content, 'base64');
    const resized =
      isAccepted(file) &&
      (await sharp(file, { limitInputPixels: 50_000_000 })
        .rotate()
        .resize(size, size, { fit, withoutEnlargement: fit === 'inside' })
        .webp()
        .toBuffer()
        .catch(() => undefined));
    if (!resized) throw new InvalidInput([{ field, code: 'validation.picture' }]);
    return resized.toString('base64');
  },
};
