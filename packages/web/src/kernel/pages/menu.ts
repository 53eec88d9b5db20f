import type { Actor } from '@guildhall/domain/kernel';
import { type MenuEntry, menuGroups } from '../module.ts';

export interface MenuGroup {
  readonly name: string;
  readonly entries: readonly (MenuEntry & { readonly current: boolean; readonly badge: number })[];
}

/** Only what the actor may open. The entry with the longest match for the path is the current one. */
export async function menuFor(
  menu: readonly MenuEntry[],
  actor: Actor | undefined,
  path: string,
): Promise<MenuGroup[]> {
  if (!actor) return [];
  const open: MenuEntry[] = [];
  for (const entry of menu) {
    const visible = (actor.admitted || entry.ownThings) && (entry.visible?.(actor) ?? true);
    // Like a badge, an entry is not worth an error page.
    if (visible instanceof Promise ? await visible.catch(() => false) : visible) open.push(entry);
  }
  const [current] = open
    .filter(({ href }) => path === href || path.startsWith(`${href}/`))
    .sort((a, b) => b.href.length - a.href.length);
  // A badge is not worth an error page, least of all on the page that reports an error.
  const entries = await Promise.all(
    open.map(async (entry) => ({
      ...entry,
      current: entry === current,
      badge: (await entry.count?.(actor).catch(() => 0)) ?? 0,
    })),
  );
  return menuGroups
    .map((name) => ({ name, entries: entries.filter(({ group }) => group === name) }))
    .filter((group) => group.entries.length > 0);
}

export async function publicLinksOf(menu: readonly MenuEntry[]): Promise<MenuEntry[]> {
  const offered = await Promise.all(
    menu.map((entry) => (typeof entry.public === 'function' ? entry.public().catch(() => false) : entry.public)),
  );
  return menu.filter((_, index) => offered[index]);
}
