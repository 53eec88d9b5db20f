import { clientStatuses, clientTypes } from '@guildhall/domain/clients';
import type { Id } from '@guildhall/domain/kernel';
import { z } from 'zod';
import {
  type ActorId,
  type EventType,
  field,
  type HoldsPersonalData,
  listQuery,
  type Page,
  partialAddress,
  phoneNumbers,
  type Scope,
} from '../kernel/index.ts';

const code = field.line(40).min(1);
const phone = phoneNumbers('client.badPhone');

const clientFields = z.strictObject({
  code: code.describe('Unique, whatever its case and accents. A deleted client keeps its code.'),
  name: field.line(200).min(1),
  type: z.enum(clientTypes),
  status: z.enum(clientStatuses),
  parentId: field.id.nullable(),
  responsibleId: field.id.nullable().describe('The member who looks after the client.'),
  address: partialAddress.nullable().describe('Replaced as a whole.'),
  email: field.email.nullable(),
  phone: phone.nullable(),
  mobile: phone.nullable(),
  taxNumber: field.line(40).min(1).nullish().describe('Shown on invoices.'),
});

/** By default, a new customer. */
export const newClient = clientFields.partial().required({ code: true, name: true });
export const clientChanges = field.changesTo(clientFields);

/** A client from elsewhere, which knows its parent by code. */
export const importedClient = newClient.omit({ parentId: true }).extend({ parentCode: code.nullable().optional() });
export const importedChanges = importedClient.partial();

export const client = z.object({
  id: field.id,
  ...clientFields.shape,
  // Erasing a person may have blanked these out, and they then have the form of neither.
  email: z.string().nullable(),
  phone: z.string().nullable(),
  mobile: z.string().nullable(),
  createdAt: field.instant,
  changedAt: field.instant,
  deletedAt: field.instant.nullable(),
  version: field.version,
});
export type Client = z.output<typeof client>;

/** `search` looks in code, name, email, phones, street, postal code and city. */
export const clientQuery = listQuery(['name', 'code', 'createdAt', 'changedAt']).extend({
  type: z.enum(clientTypes).optional(),
  status: z
    .enum([...clientStatuses, 'deleted'])
    .optional()
    .describe('By default, all that are not deleted.'),
  parentId: field.id.optional(),
  responsibleId: field.id.optional(),
  placeCode: field.line(20).toUpperCase().optional().describe('A country, a region or a district.'),
  createdFrom: field.instant.optional(),
  createdUntil: field.instant.optional(),
  changedFrom: field.instant.optional(),
  changedUntil: field.instant.optional(),
});

/** A client is about to be removed for good, and its row is locked. A handler that throws prevents it. */
export const clientPurging: EventType<{ clientId: Id }> = { name: 'client.purging' };

export interface ClientsService extends HoldsPersonalData {
  get(id: Id, scope?: Scope): Promise<Client>;
  getByIds(ids: readonly Id[], scope?: Scope): Promise<readonly Client[]>;
  /** Those that have one of the codes, deleted or not, in no stated order. Codes are equal if their `fold`s are. */
  getByCodes(codes: readonly string[]): Promise<readonly Client[]>;
  list(query?: z.input<typeof clientQuery>): Promise<Page<Client>>;
  /**
   * For a record that is about to refer to a client: nobody can purge, delete or change the client until the caller's
   * unit of work ends. Throws `InvalidInput` on `field` if the client is gone, deleted or suspended.
   */
  hold(id: Id, field: string): Promise<Client>;
  create(actorId: ActorId, input: z.input<typeof newClient>): Promise<Client>;
  /**
   * All or nothing. A parent may be any other of the inputs. The `InvalidInput` has an issue for every fault, whose
   * field starts with the input's index: `12.parentCode`.
   */
  createMany(actorId: ActorId, inputs: readonly z.input<typeof importedClient>[]): Promise<readonly Client[]>;
  update(actorId: ActorId, id: Id, changes: z.input<typeof clientChanges>): Promise<Client>;
  /** Refuses as `createMany` does. Call that first, so that new parents exist. */
  updateMany(
    actorId: ActorId,
    updates: readonly { readonly id: Id; readonly changes: z.input<typeof importedChanges> }[],
  ): Promise<readonly Client[]>;
  /** Hides the client until `restore`. Refused while other clients belong to it. */
  delete(actorId: ActorId, id: Id): Promise<Client>;
  restore(actorId: ActorId, id: Id): Promise<Client>;
  /** Removes the client for good, whether or not it is deleted, unless a handler of `clientPurging` objects. */
  purge(actorId: ActorId, id: Id): Promise<void>;
}
