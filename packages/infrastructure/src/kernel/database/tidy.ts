import { openClient } from './client.ts';
import { expectRoute } from './route.ts';

/** Does now what autovacuum would do in a while. Until then, queries on the new rows would be planned badly. */
export async function tidyAfterBulkLoad(url: string): Promise<void> {
  const client = openClient(await expectRoute(url), { max: 1 });
  await client.unsafe('vacuum (analyze)').finally(() => client.end());
}
