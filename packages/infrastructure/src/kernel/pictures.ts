import type { Pictures } from '@guildhall/application/kernel';
import { InvalidInput } from '@guildhall/domain/kernel';

// Checked before the decoder sees the file, which would also take SVG and other formats that we do not want to trust.
function isAccepted(file: Buffer): boolean {
  const start = file.toString('latin1', 0, 12);
  return ['\xff\xd8\xff', '\x89PNG', 'GIF8'].some((mark) => start.startsWith(mark)) || /^RIFF.{4}WEBP/s.test(start);
}

const endOfJpeg = Buffer.from([0xff, 0xd9]);

/** How the decoders say that some of the picture is missing. */
const cutShort = /premature end|truncated|not enough data/i;

export const pictures: Pictures = {
  async resize(content, { size, fit, field }) {
    // Loaded on first use, since it is large and most processes never need it.
    const { default: sharp } = await import('sharp');
    const file = Buffer.from(content, 'base64');
    // Some cameras leave out the end mark of a picture that is whole.
    const closed = file[0] === 0xff ? Buffer.concat([file, endOfJpeg]) : file;
    const resize = (failOn: 'warning' | 'truncated'): Promise<Buffer> =>
      sharp(failOn === 'warning' ? closed : file, { failOn, limitInputPixels: 65_000_000 })
        .rotate()
        .resize(size, size, { fit, withoutEnlargement: fit === 'inside' })
        .webp()
        .toBuffer();
    // Browsers pass over what a decoder merely warns of, such as an odd header or stray bytes.
    const despiteWarnings = ({ message }: Error) => (cutShort.test(message) ? undefined : resize('truncated'));
    const resized =
      isAccepted(file) &&
      (await resize('warning')
        .catch(despiteWarnings)
        .catch(() => undefined));
    if (!resized) throw new InvalidInput([{ field, code: 'validation.picture' }]);
    return resized.toString('base64');
  },
};
