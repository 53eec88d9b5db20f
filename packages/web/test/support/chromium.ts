import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

export type { Page } from 'playwright-core';

function findChromium(): string {
  const names = ['chromium', 'google-chrome', 'chromium-browser'];
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env.CHROMIUM || candidates.find(existsSync);
  if (!found) throw new Error('Install Chromium, or set CHROMIUM to its path');
  return found;
}

export function launchChromium(): Promise<Browser> {
  const off = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'];
  return chromium.launch({ executablePath: findChromium(), args: off.map((name) => `--disable-${name}`) });
}
