import { addLine, type Claim, draft, expectState, removeLine } from '@guildhall/domain/claims';
import { expectVersion, type Id, InvalidInput, NotFound, patch } from '@guildhall/domain/kernel';
import { type ClaimsService, claimChanges, newClaim, newLine } from '../contracts/claims.ts';
import { type ActorId, audited, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { expectCategory } from './routing.ts';

type Drafting = Pick<ClaimsService, 'create' | 'update' | 'addLine' | 'removeLine' | 'getReceipt'>;

function expectLine({ lines }: Claim, lineId: Id): Id {
  if (!lines.some(({ id }) => id === lineId)) throw new NotFound('line', lineId);
  return lineId;
}

export function drafting(dependencies: Dependencies): Drafting {
  const { claims, receipts, receiptFrom, organisation, payments, audit, clock, newId, unitOfWork } = dependencies;

  // The history says that a draft changed and not how, since others read the audit log.
  const edit = (actorId: ActorId, id: Id, change: (claim: Claim) => Promise<Claim>): Promise<Claim> =>
    unitOfWork(async () => {
      const claim = await claims.update(await change(await claims.lock(id)));
      await audit.record({ actorId, action: 'claim.edited', subjectId: id });
      return claim;
    });

  return {
    getReceipt: async (id, lineId) => receipts.get(expectLine(await claims.get(id), lineId)),

    create: (personId, input) =>
      unitOfWork(async () => {
        const { title, categoryId = null } = parse(newClaim, input);
        await expectCategory(dependencies, categoryId);
        const { currency } = await organisation.get();
        const claim = draft({ id: newId(), personId, title, categoryId, currency }, clock.now());
        return audited(claims, dependencies).insert(claim, { actorId: personId, action: 'claim.created' });
      }),

    update: (actorId, id, input) =>
      edit(actorId, id, async (claim) => {
        const { version, ...changes } = parse(claimChanges, input);
        expectVersion(claim, version);
        await expectCategory(dependencies, changes.categoryId);
        return patch(expectState(claim, 'draft'), changes);
      }),

    async addLine(actorId, id, input) {
      const { receipt: file, amount, ...line } = parse(newLine, input);
      if (line.spentOn > (await payments.today()))
        throw new InvalidInput([{ field: 'spentOn', code: 'entry.inFuture' }]);
      const receipt = await receiptFrom(file.content);
      return edit(actorId, id, async (claim) => {
        const lineId = newId();
        const added = addLine(claim, { ...line, id: lineId }, amount);
        await receipts.insert({ ...receipt, id: lineId });
        return added;
      });
    },

    removeLine: (actorId, id, lineId) =>
      edit(actorId, id, async (claim) => {
        const removed = removeLine(claim, expectLine(claim, lineId));
        await receipts.purge(lineId);
        return removed;
      }),
  };
}
