export async function ratioOf(picture: string): Promise<number> {
  const { default: sharp } = await import('sharp');
  const { width, height } = await sharp(Buffer.from(picture, 'base64')).metadata();
  return height / width;
}

/** GeoJSON is UTF-8, but Windows tools also save UTF-16. JSON starts with ASCII, so a zero byte gives that away. */
export function textOf(file: string): string | undefined {
  const bytes = Buffer.from(file, 'base64');
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  const encoding = isBigEndian ? 'utf-16be' : bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
