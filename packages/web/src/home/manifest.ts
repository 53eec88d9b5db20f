import type { OrganisationService } from '@guildhall/application/contracts/organisation';
import { anyone, assetUrl, type PageRoute, page } from '../kernel/index.ts';

/** Lets a phone add the site to its home screen, under the organisation's name. */
export const manifestPage = (organisation: OrganisationService): PageRoute =>
  page('/manifest.webmanifest', anyone, async () => {
    const manifest = {
      name: (await organisation.get()).name,
      start_url: '/',
      display: 'standalone',
      theme_color: '#0b6e69',
      background_color: '#ffffff',
      icons: ['any', 'maskable'].map((purpose) => ({
        src: assetUrl('logo.png'),
        sizes: '512x512',
        type: 'image/png',
        purpose,
      })),
    };
    return { file: { type: 'application/manifest+json', content: JSON.stringify(manifest), isPublic: true } };
  });
