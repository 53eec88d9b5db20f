import { type Answer, type Call, send } from './send.ts';

export const atOnce = 100;
export const turns = 3;

/** Sends a request, times it, and fails on any status but the one named. */
type Ask = (call: Omit<Call, 'token'>, status: number) => Promise<Answer>;

/** What one volunteer does on one turn. `choose` stands for their taste, and is the same on every run. */
export type Errand = (ask: Ask, choose: <Item>(items: readonly Item[]) => Item) => Promise<unknown>;

export interface Crowding {
  readonly times: readonly number[];
  readonly seconds: number;
}

/** Each volunteer runs the errand three times, with a hundred of them under way at any moment. */
export async function crowd(port: number, tokens: readonly string[], errand: Errand): Promise<Crowding> {
  const times: number[] = [];
  const queue = tokens.entries();

  async function serve(): Promise<void> {
    for (const [index, token] of queue) {
      let seed = index + 1;
      function choose<Item>(items: readonly Item[]): Item {
        seed = (seed * 48_271) % 2_147_483_647;
        if (items.length === 0) throw new Error(`Volunteer ${index} was offered nothing`);
        return items[seed % items.length] as Item;
      }
      const ask: Ask = async (call, status) => {
        const start = performance.now();
        const answer = await send(port, { ...call, token, seconds: 120 });
        times.push(performance.now() - start);
        if (answer.status !== status) throw new Error(`${call.path} answered ${answer.status}`);
        return answer;
      };
      for (let turn = 0; turn < turns; turn++) await errand(ask, choose);
    }
  }

  const start = performance.now();
  await Promise.all(Array.from({ length: atOnce }, serve));
  return { times, seconds: (performance.now() - start) / 1000 };
}
