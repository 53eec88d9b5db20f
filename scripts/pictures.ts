// Takes the docs' pictures of a sample site, which it serves from source on a free loopback port.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { launchChromium, type Page } from '../packages/web/test/support/chromium.ts';

/** Where each picture is taken: a path, then the links to follow from it. */
const pictures: Readonly<Record<string, readonly [path: string, ...links: string[]]>> = {
  home: ['/'],
  people: ['/people'],
  coverage: ['/shifts', 'Community fair', 'Coverage'],
  calendar: ['/calendar'],
  map: ['/camps', 'Map'],
  tickets: ['/tickets'],
  dues: ['/dues'],
  invoices: ['/bills?standing=&order=asc'],
  budget: ['/budget'],
  'home-phone': ['/'],
  'shifts-phone': ['/shifts', 'Community fair'],
  'claim-phone': ['/claims', 'Paint for the stage'],
};

async function setupLinkIn(output: Readable): Promise<string> {
  for await (const line of createInterface({ input: output })) {
    const link = /http\S+\/setup\/\S+/.exec(line)?.[0];
    if (link) return link;
  }
  throw new Error('The site stopped before it printed a set-up link');
}

async function setUp(page: Page, link: string): Promise<void> {
  await page.goto(link);
  await page.getByLabel('Name of the organisation').fill('Sample Club');
  await page.getByLabel('Your name').fill('Alex Sample');
  await page.getByLabel('Your email').fill('alex@example.org');
  await page.getByLabel('Choose a password').fill('correct horse');
  await page.getByLabel('Add sample data').check();
  await page.getByRole('button', { name: 'Set up the site' }).click();
  await page.getByRole('heading', { name: 'Hello, Alex Sample' }).waitFor();
}

async function takeAll(page: Page): Promise<void> {
  // Playwright's own screenshots cannot be WebP.
  const devTools = await page.context().newCDPSession(page);
  const open = (path: string): Promise<unknown> => page.goto(new URL(path, page.url()).href);
  for (const [name, [path, ...links]] of Object.entries(pictures)) {
    await page.setViewportSize(name.endsWith('-phone') ? { width: 375, height: 740 } : { width: 1200, height: 760 });
    await open(path);
    for (const text of links) {
      await open((await page.locator('main a', { hasText: text }).first().getAttribute('href')) ?? '');
    }
    await page.waitForLoadState('networkidle');
    const { data } = await devTools.send('Page.captureScreenshot', { format: 'webp', quality: 85 });
    writeFileSync(`docs/images/${name}.webp`, data, 'base64');
  }
}

const folder: string = mkdtempSync(join(tmpdir(), 'guildhall-pictures-'));
const site = spawn(process.execPath, [...process.execArgv, 'packages/web/src/main/cli.ts', 'serve'], {
  // Nothing else is passed on, so that a DATABASE_URL in the shell cannot get sample data.
  env: { PATH: process.env.PATH, DATA_DIR: folder, PORT: '0', LOG_LEVEL: 'silent' },
  stdio: ['ignore', 'pipe', 'inherit'],
});
const stopped: Promise<unknown> = once(site, 'exit');
try {
  const link = await setupLinkIn(site.stdout);
  await using browser = await launchChromium();
  const page = await browser.newPage({ reducedMotion: 'reduce', locale: 'en-GB' });
  page.setDefaultTimeout(120_000);
  await setUp(page, link);
  await takeAll(page);
} finally {
  site.kill();
  await stopped;
  rmSync(folder, { recursive: true });
}
