import { createRequire } from 'node:module';
import type { WebModule } from '../kernel/index.ts';

const locate = createRequire(import.meta.url).resolve;
const own = (name: string): URL => new URL(`../../assets/${name}`, import.meta.url);

// The package exports neither its small build nor its folder.
const geoman = locate('@geoman-io/leaflet-geoman-free').replace(/\.js$/, '.min.js');
const leaflet = locate('leaflet/dist/leaflet.js');

/** Only a page with a map names these, and only one on which the reader may draw names the larger script. */
export const mapAssets: WebModule['assets'] = {
  'map.css': [locate('leaflet/dist/leaflet.css'), own('map.css')],
  'map.js': [leaflet, own('map.js')],
  'map-drawing.css': [locate('@geoman-io/leaflet-geoman-free/dist/leaflet-geoman.css')],
  'map-drawing.js': [leaflet, geoman, own('map.js'), own('map-drawing.js')],
};
