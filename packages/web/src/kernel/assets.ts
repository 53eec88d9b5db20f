import { hash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import type { FastifyInstance } from 'fastify';
import Negotiator from 'negotiator';
import { anyone } from './access.ts';

const locate = createRequire(import.meta.url).resolve;

const own = (path: string): URL => new URL(`../../assets/${path}`, import.meta.url);

/** Each asset, and the files that are joined to make it. */
export type AssetFiles = Readonly<Record<string, readonly (string | URL)[]>>;

const common: AssetFiles = {
  'tabler.css': [locate('@tabler/core/dist/css/tabler.min.css')],
  'htmx.js': [locate('htmx.org/dist/htmx.min.js')],
  'site.css': [...new Set(['base.css', ...readdirSync(own('styles')).sort()])].map((name) => own(`styles/${name}`)),
  'site.js': [own('site.js')],
  'theme.js': [own('theme.js')],
  'logo.svg': [own('logo.svg')],
  'logo.png': [own('logo.png')],
};

const types: Readonly<Record<string, string>> = {
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

const encoders: Readonly<Record<string, (content: Buffer) => Promise<Buffer>>> = {
  br: (content) => promisify(brotliCompress)(content, { params: { [constants.BROTLI_PARAM_QUALITY]: 6 } }),
  gzip: (content) => promisify(gzip)(content),
};

interface Asset {
  readonly name: string;
  readonly content: Buffer;
  /** It holds a fingerprint of the content, so it can be cached for ever. */
  readonly url: string;
}

const loaded = new WeakMap<AssetFiles, Asset[]>();

function load(files: AssetFiles): Asset[] {
  const assets =
    loaded.get(files) ??
    Object.entries(files).map(([name, parts]) => {
      const content = Buffer.concat(parts.flatMap((part) => [readFileSync(part), Buffer.from('\n')]));
      return { name, content, url: `/assets/${hash('sha1', content).slice(0, 12)}/${name}` };
    });
  loaded.set(files, assets);
  return assets;
}

export const assetsOf = (parts: readonly { readonly assets?: AssetFiles }[]): Asset[] =>
  [common, ...parts.map(({ assets }) => assets)].flatMap((files) => (files ? load(files) : []));

/** The address of one of the site's own assets. */
export const assetUrl = (name: string): string | undefined => load(common).find((asset) => asset.name === name)?.url;

export function serveAssets(app: FastifyInstance, assets: readonly Asset[]): void {
  for (const { name, content, url } of assets) {
    const encoded: Record<string, Promise<Buffer>> = {};
    app.get(url, { config: { access: anyone }, schema: { hide: true }, logLevel: 'warn' }, async (request, reply) => {
      reply.type(`${types[extname(name)]}; charset=utf-8`).header('x-content-type-options', 'nosniff');
      reply.header('cache-control', 'public, max-age=31536000, immutable').header('vary', 'accept-encoding');
      const accepted = new Negotiator(request).encodings(Object.keys(encoders));
      const [encoding, encode] = Object.entries(encoders).find(([each]) => accepted.includes(each)) ?? [];
      if (!encoding || !encode) return content;
      encoded[encoding] ??= encode(content);
      return reply.header('content-encoding', encoding).send(await encoded[encoding]);
    });
  }
}

const icons = new Map<string, string>();

/** A Tabler icon as inline SVG. Names come from code, never from users. */
export function icon(name: string): string {
  const svg =
    icons.get(name) ??
    readFileSync(locate(`@tabler/icons/outline/${name}.svg`), 'utf8')
      .replace(/\s+/g, ' ')
      .replace('<svg', '<svg aria-hidden="true"');
  icons.set(name, svg);
  return svg;
}
