import { expect } from 'vitest';
import { desktop, expectUsable, phone, setUp, test } from '../support/browser.ts';

const hrefs = (page, selector) => page.locator(selector).evaluateAll((links) => links.map((link) => link.href));

test.for([
  ['a desktop', desktop],
  ['a phone, in the dark', phone],
])(
  'each page in the menu, and the first record on it, is usable on %s',
  { timeout: 600_000 },
  async ([, screen], { guildhall, emptyUrl, openPage }) => {
    const [site, page] = await Promise.all([guildhall.serve({ DATABASE_URL: emptyUrl }), openPage(screen)]);
    await setUp(page, site);
    const pages = new Set([...(await hrefs(page, '#menu a')), `${site.url}/api/docs`, `${site.url}/search?q=sample`]);

    for (const url of pages) {
      expect((await page.goto(url)).status(), url).toBe(200);
      await expectUsable(page);
      for (const tab of await hrefs(page, '#tabs a')) pages.add(tab);
      const [record] = await hrefs(page, 'td.row-title a');
      if (!record) continue;
      await page.goto(record);
      await expectUsable(page);
    }
    expect(pages.size).toBeGreaterThan(30);
  },
);
