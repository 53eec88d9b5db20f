import { NotFound } from '@guildhall/domain/kernel';
import { members } from '../access.ts';
import type { Candidate } from '../lookups.ts';
import { type PageContext, textOf, type Values } from '../pages/context.ts';
import { type PageRoute, page } from '../pages/route.ts';
import { view } from '../pages/view.ts';

export interface Picked {
  readonly name: string;
  readonly picker: string;
  /** The chosen id, or the empty string. */
  readonly value: string;
  readonly candidates: readonly Candidate[];
  /** Something was typed that does not single out one record. */
  readonly unsettled: boolean;
  readonly typed: string;
}

/**
 * A picker is a text box and radio buttons. With JavaScript the buttons follow the typing. Without, what was typed is
 * looked up when the form is sent: one match is taken, and several are offered.
 */
export async function pick(context: PageContext, name: string, picker: string, sent: Values): Promise<Picked> {
  const source = Object.hasOwn(context.pickers, picker) ? context.pickers[picker] : undefined;
  if (!source) throw new NotFound('picker', picker);
  const typed = textOf(sent, `${name}.search`)
    .replace(/\p{Cc}/gu, ' ')
    .trim()
    .slice(0, 200);
  const matches = typed ? await source.search(context, typed) : [];
  const earlier = textOf(sent, name);
  const match = matches.length === 1 ? matches[0] : matches.find(({ id }) => id === earlier);
  const kept = !match && earlier ? await source.find(context, earlier) : undefined;
  const candidates = kept ? [kept, ...matches] : matches;
  return { name, picker, typed, candidates, value: match?.id ?? earlier, unsettled: typed !== '' && !match };
}

const candidates = view<{ picked: Picked; none: string }>('kernel/picker-candidates');

export const pickerSearch: PageRoute = page('/pickers/:id', members, async (context) => {
  const picked = await pick(context, textOf(context.query, 'field'), context.params.id, context.query);
  return { fragment: candidates({ picked, none: textOf(context.query, 'none') }) };
});
