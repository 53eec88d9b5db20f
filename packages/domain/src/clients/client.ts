import {
  type Id,
  type Instant,
  type PartialAddress,
  patch,
  type SoftDeletable,
  type Versioned,
} from '../kernel/index.ts';

export const clientTypes = ['customer', 'sponsor', 'supplier'] as const;
export const clientStatuses = ['new', 'active', 'suspended'] as const;

export interface ClientFields {
  readonly code: string;
  readonly name: string;
  readonly type: (typeof clientTypes)[number];
  readonly status: (typeof clientStatuses)[number];
  readonly parentId: Id | null;
  /** The member who looks after the client. */
  readonly responsibleId: Id | null;
  readonly address: PartialAddress | null;
  readonly email: string | null;
  readonly phone: string | null;
  readonly mobile: string | null;
  readonly taxNumber?: string | null;
}

export interface Client extends ClientFields, SoftDeletable, Versioned {
  readonly id: Id;
  readonly createdAt: Instant;
  readonly changedAt: Instant;
}

export function create(id: Id, fields: Pick<Client, 'code' | 'name'> & Partial<ClientFields>, now: Instant): Client {
  const blank: Client = {
    id,
    code: fields.code,
    name: fields.name,
    type: 'customer',
    status: 'new',
    parentId: null,
    responsibleId: null,
    address: null,
    email: null,
    phone: null,
    mobile: null,
    taxNumber: null,
    createdAt: now,
    changedAt: now,
    deletedAt: null,
    version: 1,
  };
  return change(blank, fields, now);
}

export function change(client: Client, changes: Partial<ClientFields>, now: Instant): Client {
  const { address, ...changed } = patch(client, changes);
  const isKnown = Object.values(address ?? {}).some((part) => part !== null);
  return { ...changed, address: isKnown ? address : null, changedAt: now };
}

/** Whether new business may be done with the client. */
export function isTrading(client: Pick<Client, 'status' | 'deletedAt'>): boolean {
  return client.deletedAt === null && client.status !== 'suspended';
}
