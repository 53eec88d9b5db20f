import type { Actor, Id } from '@guildhall/domain/kernel';
import type { Access, Params } from '../access.ts';
import type { Reader } from '../language/reader.ts';

interface Offer {
  /** The grid that offers it, such as `people`. It may be another domain's. */
  readonly list: string;
  readonly name: string;
  /** The key of its message. */
  readonly label: string;
  readonly danger?: true;
  /** Offers it only while the grid lists deleted records. Every other action is offered only while it does not. */
  readonly forDeleted?: true;
  offeredTo(actor: Actor): boolean;
}

export interface Question {
  readonly label: string;
  readonly options?: readonly { readonly value: string; readonly label: string }[];
}

/** Done to each record in turn, by a job. */
export interface EachRow extends Offer {
  /** Asks for one value first: a choice, or without options a line of text. */
  ask?(reader: Reader & { readonly actor: Actor }): Promise<Question>;
  /** Checks the actor's access to this record, as its own route would. A refusal skips the record, and is shown. */
  run(actor: Actor, id: Id, value: string): Promise<unknown>;
}

/** Leads to a page of the module's own, with the records as `?id=…&id=…`. That page checks them. */
interface OwnPage extends Offer {
  readonly href: string;
}

/** A page that belongs with another domain's list, and so needs no menu entry of its own. */
export interface ListLink extends Pick<Offer, 'list' | 'label' | 'offeredTo'> {
  readonly href: string;
  readonly icon: string;
}

/** Something to do to the ticked rows of a grid, or to all that its filters match. */
export type BulkAction = EachRow | OwnPage;

/** Asks a route's access about one record, so that a bulk action and that route cannot come to differ. */
export const admitted = async <Subject>(access: Access<Subject>, actor: Actor, id: Id): Promise<Subject> =>
  access.admit(actor, { id } as Params);

interface Removal extends Pick<Offer, 'offeredTo'> {
  readonly access: Access;
  remove(actorId: Id, id: Id): Promise<unknown>;
  /** Without it, deleting is for good. */
  restore?(actorId: Id, id: Id): Promise<unknown>;
}

export function deletingAndRestoring(list: string, { offeredTo, access, remove, restore }: Removal): EachRow[] {
  const checked =
    (change: Removal['remove']): EachRow['run'] =>
    async (actor, id) => {
      await admitted(access, actor, id);
      return change(actor.id, id);
    };
  const deleting: EachRow = {
    list,
    name: 'delete',
    label: restore ? 'form.delete' : 'grid.deleteForGood',
    danger: true,
    offeredTo,
    run: checked(remove),
  };
  return restore
    ? [deleting, { list, name: 'restore', label: 'form.restore', forDeleted: true, offeredTo, run: checked(restore) }]
    : [deleting];
}
