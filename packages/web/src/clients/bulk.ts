import { clientsPolicy } from '@guildhall/application/clients';
import { type BulkAction, deletingAndRestoring } from '../kernel/index.ts';
import type { ClientsAccess, Services } from './access.ts';

export const clientsBulkActions = ({ clients }: Services, access: ClientsAccess): BulkAction[] =>
  deletingAndRestoring('clients', {
    offeredTo: clientsPolicy.manage,
    access: access.change,
    remove: clients.delete,
    restore: clients.restore,
  });
