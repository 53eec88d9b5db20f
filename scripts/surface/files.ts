import { layerPackages } from '../manifests.ts';
import { clientSource } from './client-source.ts';
import { endingsPage } from './endings-page.ts';
import { exportListing } from './export-listing.ts';
import { servedDocument } from './openapi.ts';

/** What each generated file should hold, by its path in the checkout. */
export async function surfaceFiles(): Promise<ReadonlyMap<string, string>> {
  const document = await servedDocument();
  return new Map([
    ['surface/openapi.json', `${JSON.stringify(document, null, 2)}\n`],
    ['packages/web/src/client/generated.ts', clientSource(document)],
    ['docs/developers/endings.md', await endingsPage()],
    ...layerPackages.map((each) => [`surface/${each.layer}.txt`, exportListing(each)] as const),
  ]);
}
