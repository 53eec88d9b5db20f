import type { Actor, Id } from '@guildhall/domain/kernel';
import type { Option } from '../forms/field.ts';
import type { PageContext } from '../pages/context.ts';

interface Offer {
  /** The grid that offers it, such as `people`. It may be another domain's. */
  readonly list: string;
  readonly name: string;
  /** The key of its message. */
  readonly label: string;
  readonly danger?: true;
  offeredTo(actor: Actor): boolean;
}

/** Done to each record in turn, by a job. */
export interface EachRow extends Offer {
  /** Asks for one value first: a choice, or without options a line of text. */
  ask?(context: PageContext): Promise<{ readonly label: string; readonly options?: readonly Option[] }>;
  /** Checks the actor's access to this record, as its own route would. A refusal skips the record, and is shown. */
  run(actor: Actor, id: Id, value: string): Promise<unknown>;
}

/** Leads to a page of the module's own, with the records as `?id=…&id=…`. That page checks them. */
interface OwnPage extends Offer {
  readonly href: string;
}

/** Something to do to the ticked rows of a grid, or to all that its filters match. */
export type BulkAction = EachRow | OwnPage;
