import { createOrdersService, ordersMerge, ordersSamples } from '@guildhall/application/orders';
import { ordersPorts } from '@guildhall/infrastructure/orders';
import { ordersModule } from '../../orders/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { catalog } from './catalog.ts';
import { clients } from './clients.ts';
import { mail } from './mail.ts';
import { notifications } from './notifications.ts';
import { organisation } from './organisation.ts';
import { payments } from './payments.ts';
import { people } from './people.ts';
import { places } from './places.ts';
import { roles } from './roles.ts';

export const orders = defineDomain({
  name: 'orders',
  uses: [audit, catalog, clients, mail, notifications, organisation, payments, people, places, roles],
  feature: 'shop',
  announces: ['order'],
  ports: ordersPorts,
  service: createOrdersService,
  prepare: (orders) => orders.billOlderOrders(),
  samples: ordersSamples,
  merge: ordersMerge,
  web: ordersModule,
});
