import { type Code, expectStarted, redeem, unredeem } from '@guildhall/domain/campaigns';
import { InvalidInput } from '@guildhall/domain/kernel';
import type { Occurrence } from '../contracts/audit.ts';
import type { CampaignsService } from '../contracts/campaigns.ts';
import { readCodeFile } from './code-file.ts';
import { codeOf, shown } from './codes.ts';
import type { Dependencies } from './dependencies.ts';

type Redemptions = Pick<CampaignsService, 'redeem' | 'unredeem' | 'redeemFromFile' | 'markUsed'>;

export function createRedemptions(dependencies: Dependencies): Redemptions {
  const { campaigns, codes, audit, clock, unitOfWork } = dependencies;

  function changeOne(action: Occurrence['action'], change: (code: Code) => Code): Redemptions['redeem'] {
    return (actorId, id, codeId) =>
      unitOfWork(async () => {
        const campaign = await campaigns.lock(id);
        expectStarted(campaign);
        const code = await codes.update(change(await codeOf(codes, campaign, codeId)));
        await audit.record({ actorId, action, subjectId: id, facts: { codeId: code.id } });
        return shown(code);
      });
  }

  return {
    redeem: changeOne('campaign.codeRedeemed', (code) => redeem(code, clock.now())),
    unredeem: changeOne('campaign.codeUnredeemed', unredeem),

    markUsed: (values) =>
      unitOfWork(async () => {
        if (!codes.unredeemed) throw new TypeError('Marking codes as used needs the repository to have `unredeemed`');
        const used = await codes.unredeemed(values);
        for (const id of [...new Set(used.map(({ campaignId }) => campaignId))].sort()) {
          await campaigns.lock(id);
          const own = used.filter(({ campaignId }) => campaignId === id);
          await codes.updateMany(own.map((code) => redeem(code, clock.now())));
          const facts = { codeCount: String(own.length) };
          await audit.record({ actorId: null, action: 'campaign.codesRedeemed', subjectId: id, facts });
        }
        return used.length;
      }),

    async redeemFromFile(actorId, id, input) {
      const values = [...new Set(await readCodeFile(dependencies, input))];
      return unitOfWork(async () => {
        expectStarted(await campaigns.lock(id));
        const found = await codes.withValues(id, values);
        if (found.length === 0) throw new InvalidInput([{ field: 'file', code: 'campaign.file.noneKnown' }]);
        const now = clock.now();
        const redeemed = await codes.updateMany(
          found.filter(({ redeemedAt }) => redeemedAt === null).map((code) => redeem(code, now)),
        );
        const facts = { codeCount: String(redeemed.length) };
        if (redeemed.length > 0)
          await audit.record({ actorId, action: 'campaign.codesRedeemed', subjectId: id, facts });
        const known = new Set(found.map(({ value }) => value));
        return {
          redeemed: redeemed.length,
          alreadyRedeemed: found.length - redeemed.length,
          unknown: values.filter((value) => !known.has(value)),
        };
      });
    },
  };
}
