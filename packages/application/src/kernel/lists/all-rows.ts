import { maximumPageSize, type Page } from './query.ts';

/** Reads a list to its end: `allRows((paging) => tasks.list({ teamId, ...paging }))`. */
export async function allRows<Row>(
  list: (paging: { limit: number; offset: number }) => Promise<Page<Row>>,
): Promise<Row[]> {
  const rows: Row[] = [];
  for (;;) {
    const page = await list({ limit: maximumPageSize, offset: rows.length });
    rows.push(...page.rows);
    if (page.rows.length < maximumPageSize) return rows;
  }
}
