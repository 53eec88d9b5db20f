import {
  approve,
  type Claim,
  endorse,
  expectOthers,
  expectState,
  pay,
  payableOf,
  reject,
  submit,
  withdraw,
} from '@guildhall/domain/claims';
import { expectVersion, type Id, InvalidInput } from '@guildhall/domain/kernel';
import { type ClaimsService, decision, payee, payout, rejection } from '../contracts/claims.ts';
import { type ActorId, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { endorsersOf, expectCategory, passOn } from './routing.ts';

export const payoutKind = 'claim';

type Deciding = Pick<ClaimsService, 'submit' | 'withdraw' | 'endorse' | 'approve' | 'reject' | 'pay'>;
type Step = (claim: Claim) => Claim | Promise<Claim>;

export function deciding(dependencies: Dependencies): Deciding {
  const { claims, budget, payments, audit, clock, unitOfWork } = dependencies;

  const advance = (actorId: ActorId, id: Id, step: Step): Promise<Claim> =>
    unitOfWork(async () => {
      const claim = await claims.update(await step(await claims.lock(id)));
      const outcome = claim.state === 'draft' ? 'rejected' : claim.state;
      await audit.record({
        actorId,
        action: `claim.${outcome}`,
        subjectId: id,
        reason: outcome === 'rejected' ? claim.rejection : null,
      });
      await passOn(dependencies, actorId, claim);
      return claim;
    });

  const decide = (actorId: ActorId, id: Id, version: number | undefined, step: Step): Promise<Claim> =>
    advance(actorId, id, (claim) => {
      expectVersion(claim, version);
      return step(expectOthers(claim, actorId));
    });

  return {
    withdraw: (actorId, id) => advance(actorId, id, withdraw),

    submit: (actorId, id, input) =>
      advance(actorId, id, async (claim) => {
        const { holder, iban } = parse(payee, input);
        await expectCategory(dependencies, claim.categoryId);
        return submit(claim, { holder, iban: await payments.checkIban(iban, 'iban') }, clock.now());
      }),

    async endorse(actorId, id, input = {}) {
      const { cap, version } = parse(decision, input);
      return decide(actorId, id, version, (claim) => endorse(claim, cap));
    },

    async approve(actorId, id, input = {}) {
      const { cap, version } = parse(decision, input);
      return decide(actorId, id, version, async (claim) =>
        approve(claim, cap, (await endorsersOf(dependencies, claim)).length > 0),
      );
    },

    async reject(actorId, id, input) {
      const { reason, version } = parse(rejection, input);
      return decide(actorId, id, version, (claim) => reject(claim, reason));
    },

    async pay(actorId, id, input) {
      const today = await payments.today();
      const { method, version, paidOn = today, categoryId: chosen } = parse(payout, input);
      if (paidOn > today) throw new InvalidInput([{ field: 'paidOn', code: 'entry.inFuture' }]);
      return decide(actorId, id, version, async (claim) => {
        const categoryId = chosen ?? expectState(claim, 'approved').categoryId;
        if (!categoryId) throw new InvalidInput([{ field: 'categoryId', code: 'budgetCategory.notForSpending' }]);
        const paid = pay(claim, categoryId, paidOn);
        const [cause, amount] = [`claim:${id}`, { amount: payableOf(claim), currency: claim.currency }];
        await expectCategory(dependencies, categoryId);
        await budget.spend({ cause, categoryId, amount });
        await payments.payOut(actorId, { cause, kind: payoutKind, method, amount, bookedOn: paidOn });
        return paid;
      });
    },
  };
}
