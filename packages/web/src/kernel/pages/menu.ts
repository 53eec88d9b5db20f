import type { Actor } from '@guildhall/domain/kernel';
import { type MenuEntry, menuGroups, type WebModule } from '../module.ts';

export interface MenuGroup {
  readonly name: string;
  readonly entries: readonly (MenuEntry & { readonly current: boolean })[];
}

/** Only what the actor may open. The entry with the longest match for the path is the current one. */
export function menuFor(modules: readonly WebModule[], actor: Actor | undefined, path: string): MenuGroup[] {
  if (!actor) return [];
  const entries = modules.flatMap(({ menu = [] }) => menu).filter(({ visible }) => visible?.(actor) ?? true);
  const [current] = entries
    .filter(({ href }) => path === href || path.startsWith(`${href}/`))
    .sort((a, b) => b.href.length - a.href.length);
  return menuGroups
    .map((name) => ({
      name,
      entries: entries
        .filter(({ group }) => group === name)
        .sort((a, b) => a.order - b.order)
        .map((entry) => ({ ...entry, current: entry === current })),
    }))
    .filter((group) => group.entries.length > 0);
}
