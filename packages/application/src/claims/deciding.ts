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
  unpay,
  withdraw,
} from '@guildhall/domain/claims';
import { expectVersion, type Id, InvalidInput, RuleViolation } from '@guildhall/domain/kernel';
import { type ClaimsService, decision, payee, payout, rejection } from '../contracts/claims.ts';
import { type ActorId, type Occurrence, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { endorsersOf, expectCategory, passOn } from './routing.ts';

export const payoutKind = 'claim';

type Deciding = Pick<ClaimsService, 'submit' | 'withdraw' | 'endorse' | 'approve' | 'reject' | 'pay' | 'unpay'>;
type Step = (claim: Claim) => Claim | Promise<Claim>;
/** For a step back, which the state that it leads to does not name. */
type Setback = Pick<Occurrence, 'action' | 'reason'>;

export function deciding(dependencies: Dependencies): Deciding {
  const { claims, budget, payments, audit, clock, unitOfWork } = dependencies;

  const advance = (actorId: ActorId, id: Id, step: Step, setback?: Setback): Promise<Claim> =>
    unitOfWork(async () => {
      const claim = await claims.update(await step(await claims.lock(id)));
      await audit.record({ actorId, action: `claim.${claim.state}`, subjectId: id, ...setback });
      await passOn(dependencies, actorId, claim);
      return claim;
    });

  const decide = (
    actorId: ActorId,
    id: Id,
    version: number | undefined,
    step: Step,
    setback?: Setback,
  ): Promise<Claim> =>
    advance(
      actorId,
      id,
      (claim) => {
        expectVersion(claim, version);
        return step(expectOthers(claim, actorId));
      },
      setback,
    );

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
      return decide(actorId, id, version, (claim) => reject(claim, reason), { action: 'claim.rejected', reason });
    },

    async pay(actorId, id, input) {
      const today = await payments.today();
      const { method, version, paidOn = today, categoryId: chosen } = parse(payout, input);
      if (paidOn > today) throw new InvalidInput([{ field: 'paidOn', code: 'entry.inFuture' }]);
      return decide(actorId, id, version, async (claim) => {
        const categoryId = chosen ?? expectState(claim, 'approved').categoryId;
        if (!categoryId) throw new InvalidInput([{ field: 'categoryId', code: 'budgetCategory.notForSpending' }]);
        const amount = { amount: payableOf(expectState(claim, 'approved')), currency: claim.currency };
        // With the version, since a claim whose payment was undone may be paid again.
        const cause = `claim:${id}:${claim.version}`;
        await expectCategory(dependencies, categoryId);
        await budget.spend({ cause, categoryId, amount });
        const entry = await payments.payOut(actorId, { cause, kind: payoutKind, method, amount, bookedOn: paidOn });
        return pay(claim, { categoryId, paidOn, entryId: entry.id });
      });
    },

    async unpay(actorId, id, input) {
      const { reason, version } = parse(rejection, input);
      async function undo(claim: Claim): Promise<Claim> {
        const { entryId, categoryId } = claim;
        if (!entryId || !categoryId) throw new RuleViolation('claim.notPaid');
        if (!(await budget.expenseCategories()).some(({ category }) => category.id === categoryId))
          throw new RuleViolation('claim.yearClosed');
        const { cause, amount, currency } = await payments.reversePayout(actorId, entryId);
        await budget.spend({ cause, categoryId, amount: { amount: -amount, currency } });
        return unpay(claim);
      }
      return decide(actorId, id, version, undo, { action: 'claim.unpaid', reason });
    },
  };
}
