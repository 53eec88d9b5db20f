import type { Actor } from '@guildhall/domain/kernel';
import { type MenuEntry, menuGroups } from '../navigation.ts';

interface Link extends Pick<MenuEntry, 'label' | 'icon' | 'href'> {
  readonly current: boolean;
  readonly badge: number;
}

export interface Menu {
  /** One for each group in which the actor may open something. */
  readonly lines: readonly Link[];
  /** The entries of the current group, if it has several. */
  readonly tabs: readonly Link[];
}

const groupIcons: Readonly<Record<MenuEntry['group'], string>> = {
  home: 'home',
  event: 'calendar-event',
  work: 'list-check',
  people: 'users',
  messages: 'send',
  requests: 'inbox',
  money: 'coins',
  shop: 'building-store',
  manage: 'settings',
  account: 'user-circle',
};

/** Only what the actor may open. */
export async function openEntries(menu: readonly MenuEntry[], actor: Actor): Promise<MenuEntry[]> {
  const open: MenuEntry[] = [];
  for (const entry of menu) {
    const visible = (actor.admitted || entry.ownThings) && (entry.visible?.(actor) ?? true);
    // Like a badge, an entry is not worth an error page.
    if (visible instanceof Promise ? await visible.catch(() => false) : visible) open.push(entry);
  }
  return open;
}

/**
 * The current entry is the longest match for the first path that has any. A group with one entry goes by that entry's
 * name.
 */
export async function menuFor(
  menu: readonly MenuEntry[],
  actor: Actor | undefined,
  paths: readonly (string | undefined)[],
): Promise<Menu> {
  if (!actor) return { lines: [], tabs: [] };
  const open = await openEntries(menu, actor);
  const [current] = paths.flatMap((path) =>
    open
      .filter(({ href }) => path === href || path?.startsWith(`${href}/`))
      .sort((a, b) => b.href.length - a.href.length),
  );
  // A badge is not worth an error page, least of all on the page that reports an error.
  const badges = await Promise.all(open.map(({ count }) => count?.(actor).catch(() => 0)));
  const links = open.map((entry, index) => {
    const { group, label, icon, href } = entry;
    return { group, label, icon, href, current: entry === current, badge: badges[index] ?? 0 };
  });

  function lineFor(name: MenuEntry['group']): Link[] {
    const own = links.filter(({ group }) => group === name);
    const [first] = own;
    if (!first || own.length === 1) return own;
    const badge = own.reduce((sum, link) => sum + link.badge, 0);
    return [
      { label: `menu.${name}`, icon: groupIcons[name], href: first.href, current: current?.group === name, badge },
    ];
  }

  const tabs = links.filter(({ group }) => group === current?.group);
  return { lines: menuGroups.flatMap(lineFor), tabs: tabs.length > 1 ? tabs : [] };
}

export async function publicLinksOf(menu: readonly MenuEntry[]): Promise<MenuEntry[]> {
  const offered = await Promise.all(
    menu.map((entry) => (typeof entry.public === 'function' ? entry.public().catch(() => false) : entry.public)),
  );
  return menu.filter((_, index) => offered[index]);
}
