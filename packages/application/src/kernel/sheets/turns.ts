/** Maps a long list a little at a time, and lets other requests be served in between. */
export type InTurns = <Item, Result>(
  items: readonly Item[],
  each: (item: Item, index: number) => Result,
) => Promise<Result[]>;

/** A few milliseconds of the slowest work, which is checking rows against a schema. */
const itemsInTurn = 250;

export function takingTurns(giveWay: (() => Promise<void>) | undefined): InTurns {
  return async (items, each) => {
    const results = [];
    for (const [index, item] of items.entries()) {
      if (index % itemsInTurn === itemsInTurn - 1) await giveWay?.();
      results.push(each(item, index));
    }
    return results;
  };
}
