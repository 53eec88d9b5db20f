import { reasons } from '@guildhall/domain/duplicates';
import type { Id, Phrase } from '@guildhall/domain/kernel';
import { z } from 'zod';
import { type ActorId, type Difference, field, type HoldsPersonalData, listQuery, type Page } from '../kernel/index.ts';

const named = z.object({ id: field.id, name: z.string() });

/** The older record is first. */
export const suggestion = z.object({
  first: named,
  second: named,
  reason: z.enum(reasons).describe('`requested`: the owner of one has proved that the other’s address is theirs.'),
});
export type Suggestion = z.output<typeof suggestion>;

/** `search` looks in the names. */
export const suggestionQuery = listQuery(['reason', 'name']);

export const twoPeople = z.strictObject({ survivorId: field.id, duplicateId: field.id });

export const mergeInput = twoPeople.extend({
  taken: z
    .array(field.line(64))
    .max(1000)
    .default([])
    .describe("The names of the differences in which the duplicate's value is kept."),
  keepsAddresses: z
    .boolean()
    .default(false)
    .describe("Lets the duplicate's addresses sign in as the survivor. Otherwise only the history keeps them."),
});

export interface MergePreview {
  readonly differences: readonly Difference[];
  /** Any of them stops the merge. */
  readonly conflicts: readonly Phrase[];
}

export interface DuplicatesService extends HoldsPersonalData {
  /** Worked out afresh at each call, without the pairs that were dismissed. */
  suggest(query?: z.input<typeof suggestionQuery>): Promise<Page<Suggestion>>;
  /** Remembers that they are two people. */
  dismiss(actorId: ActorId, pair: z.input<typeof twoPeople>): Promise<void>;
  preview(pair: z.input<typeof twoPeople>): Promise<MergePreview>;
  /** Every domain moves its rows in one unit of work. It cannot be undone. Gives the survivor's id. */
  merge(actorId: ActorId, input: z.input<typeof mergeInput>): Promise<Id>;
}
