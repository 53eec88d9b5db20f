import type { MessagesPorts } from '@guildhall/application/messages';
import type { Adapters } from '../kernel/index.ts';
import { deliveryRepository, mailingRepository } from './repository.ts';

export function messagesPorts({ database }: Adapters): MessagesPorts {
  return { mailings: mailingRepository(database), deliveries: deliveryRepository(database) };
}
