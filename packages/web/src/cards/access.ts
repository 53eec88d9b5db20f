import { cardsPolicy } from '@guildhall/application/cards';
import type { CardPayment, CardsService } from '@guildhall/application/contracts/cards';
import type { OrganisationService } from '@guildhall/application/contracts/organisation';
import type { Bill, PaymentsService } from '@guildhall/application/contracts/payments';
import { type Access, allow, guard, orNotFound, ownGuard, when } from '../kernel/index.ts';

export interface Services {
  readonly cards: CardsService;
  readonly organisation: OrganisationService;
  readonly payments: PaymentsService;
}

export interface CardsAccess {
  readonly finance: Access<void>;
  readonly pay: Access<Bill>;
  readonly payment: Access<CardPayment>;
}

export function cardsAccess({ cards, payments }: Services): CardsAccess {
  return {
    finance: when(cardsPolicy.manage),
    pay: ownGuard(async (actor, { id }) => {
      const bill = await payments.get(id);
      orNotFound(cardsPolicy.pay(actor, bill), 'bill', id);
      return bill;
    }),
    payment: guard((actor, { id }) => {
      allow(cardsPolicy.manage(actor));
      return cards.getPayment(id);
    }),
  };
}
