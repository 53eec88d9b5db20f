import type { Client } from '@guildhall/application/contracts/clients';
import type { Cell, Reader } from '../kernel/index.ts';

const tones = { new: 'primary', active: 'green', suspended: 'yellow', deleted: 'red' } as const;

export const nameCell = ({ id, name }: Client): Cell => ({ text: name, href: `/clients/${id}` });

export function statusCell({ t }: Reader, client: Client): Cell {
  const status = client.deletedAt === null ? client.status : 'deleted';
  return { text: t(`client.status.${status}`), badge: tones[status] };
}
