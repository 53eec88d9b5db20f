import { fold } from '@guildhall/application/kernel';
import type { Gateway, Vendor } from '@guildhall/application/tickets';
import { toDecimal } from '@guildhall/domain/kernel';
import { type Account, type Discount, VendorFault } from '@guildhall/domain/tickets';
import { z } from 'zod';
import { retrying } from '../../kernel/index.ts';
import { type Answer, calling, type Line, readJson, retryOptions } from './http.ts';
import * as pretix from './pretix-readings.ts';
import { isSame } from './values.ts';

function gateway(
  { url, vendorEvent, donationProducts }: Account,
  token: string,
  currency: string,
  line: Line,
): Gateway {
  const call = calling(`${url}/api/v1/organizers/${vendorEvent.replace('/', '/events/')}/`, `Token ${token}`, line);

  /** pretix makes all of a batch or none, so its first code tells whether an earlier attempt got through. */
  async function makeCodes(
    codes: readonly string[],
    { percent, amount, ticketType, validUntil }: Discount,
  ): Promise<void> {
    const { body: made } = await call(`vouchers/?code=${codes[0]}`, pretix.pageOf(pretix.voucher));
    if (made.results.some(({ code }) => code === codes[0])) return;
    const terms = {
      max_usages: 1,
      price_mode: percent ? 'percent' : 'subtract',
      value: percent ? String(percent) : toDecimal({ amount: amount ?? 0, currency }),
      item: ticketType && Number(ticketType),
      valid_until: validUntil,
    };
    await call('vouchers/batch_create/', z.array(pretix.voucher).length(codes.length), {
      method: 'POST',
      headers: { 'content-type': 'application/json', 'x-idempotency-key': `vouchers-${codes[0]}` },
      body: JSON.stringify(codes.map((code) => ({ code, ...terms }))),
    });
  }

  const patient = retrying({ call, makeCodes }, retryOptions(line));

  /** Fails unless it has met as many different rows as the first page announced. */
  async function* pages<Row>(path: string, row: z.ZodType<Row>, keyOf: (row: Row) => unknown) {
    const [schema, seen, visited] = [pretix.pageOf(row), new Set(), new Set<string>()];
    let next: string | null = path;
    let opening: { count: number; generated: string | undefined } | undefined;
    while (next !== null && !visited.has(next)) {
      visited.add(next);
      const { body, headers }: Answer<z.output<typeof schema>> = await patient.call(next, schema);
      opening ??= { count: body.count, generated: headers.get('x-page-generated') ?? undefined };
      for (const each of body.results) seen.add(keyOf(each));
      yield { rows: body.results, generated: opening.generated };
      next = body.results.length > 0 ? body.next : null;
    }
    if (seen.size < (opening?.count ?? 0)) throw new VendorFault('incomplete');
  }

  async function all<Row extends { id: number }>(path: string, row: z.ZodType<Row>): Promise<Row[]> {
    const found: Row[] = [];
    for await (const { rows } of pages(path, row, ({ id }) => id)) found.push(...rows);
    return found;
  }

  async function products(): Promise<Map<number, pretix.Product>> {
    const gifts = donationProducts.map(fold);
    return new Map(
      (await all('items/', pretix.item)).map(({ id, name, admission }) => {
        const kind = name.some((each) => gifts.includes(fold(each))) ? 'donation' : admission ? 'admission' : 'other';
        return [id, { name: name[0] ?? null, kind }];
      }),
    );
  }

  /** A few are asked for one by one, and many are found in the whole list. */
  async function codesOf(ids: ReadonlySet<number>): Promise<string[]> {
    const found = ids.size > 10 ? await all('vouchers/', pretix.voucher) : [];
    for (const id of ids.size > 10 ? [] : ids) found.push((await patient.call(`vouchers/${id}/`, pretix.voucher)).body);
    return found.flatMap(({ id, code }) => (ids.has(id) && code) || []);
  }

  return {
    makeCodes: patient.makeCodes,

    async describe() {
      const { body } = await patient.call('', pretix.event);
      const ticketTypes = [...(await products())].flatMap(([id, { name, kind }]) =>
        kind === 'admission' ? { id: String(id), name: name ?? String(id) } : [],
      );
      return { name: body.name[0] ?? vendorEvent, currency: body.currency, ticketTypes };
    },

    async *read({ cursor }) {
      const [known, used] = [await products(), new Set<number>()];
      const query = new URLSearchParams({
        testmode: 'false',
        include_canceled_positions: 'true',
        ...(cursor && { modified_since: cursor }),
      });
      for await (const { rows, generated } of pages(`orders/?${query}`, pretix.order, ({ code }) => code)) {
        for (const id of rows.flatMap(pretix.vouchersUsedIn)) used.add(id);
        yield {
          orders: rows.map((order) => pretix.reported(order, known, currency)),
          usedCodes: [],
          cursor: generated,
        };
      }
      if (used.size > 0) yield { orders: [], usedCodes: await codesOf(used) };
    },
  };
}

export const vendor = (line: Line): Vendor => ({
  open: (account, token, currency) => gateway(account, token, currency, line),

  // pretix signs nothing, so the proof is the password in the webhook's address.
  readWebhook({ text, proof }, { vendorEvent, secret }) {
    const credentials = Buffer.from(/^Basic (.+)$/i.exec(proof)?.[1] ?? '', 'base64').toString();
    if (!isSame(credentials.slice(credentials.indexOf(':') + 1), secret)) return undefined;
    const { organizer, event, code } = readJson(pretix.webhook, text) ?? {};
    return code && `${organizer}/${event}`.toLowerCase() === vendorEvent.toLowerCase() ? [code] : [];
  },
});
