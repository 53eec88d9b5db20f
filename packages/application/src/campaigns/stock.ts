import { expectUnfinished, newCode } from '@guildhall/domain/campaigns';
import { type CampaignsService, codeQuery, newCodes } from '../contracts/campaigns.ts';
import { parse } from '../kernel/index.ts';
import { readCodeFile } from './code-file.ts';
import { shown } from './codes.ts';
import type { Dependencies } from './dependencies.ts';

type Stock = Pick<CampaignsService, 'getCodesByIds' | 'listCodes' | 'addCodes' | 'loadCodes' | 'discardAvailable'>;

export function createStock(dependencies: Dependencies): Stock {
  const { campaigns, codes, audit, newId, unitOfWork } = dependencies;

  const addCodes: Stock['addCodes'] = (actorId, id, input) =>
    unitOfWork(async () => {
      const { values } = parse(newCodes, input);
      expectUnfinished(await campaigns.lock(id));
      const known = new Set((await codes.withValues(id, values)).map(({ value }) => value));
      const fresh = [...new Set(values)].filter((value) => !known.has(value));
      await codes.insertMany(fresh.map((value) => newCode({ id: newId(), campaignId: id, value })));
      const facts = { codeCount: String(fresh.length) };
      if (fresh.length > 0) await audit.record({ actorId, action: 'campaign.codesLoaded', subjectId: id, facts });
      return { added: fresh.length, repeated: values.length - fresh.length };
    });

  return {
    addCodes,
    getCodesByIds: async (codeIds) => (await codes.getByIds(codeIds)).map(shown),

    async listCodes(id, query = {}) {
      const { total, rows } = await codes.list({
        ...parse(codeQuery, query),
        campaignId: (await campaigns.get(id)).id,
      });
      return { total, rows: rows.map(shown) };
    },

    loadCodes: async (actorId, id, input) => addCodes(actorId, id, { values: await readCodeFile(dependencies, input) }),

    discardAvailable: (actorId, id) =>
      unitOfWork(async () => {
        expectUnfinished(await campaigns.lock(id));
        const facts = { codeCount: String(await codes.purgeAvailable(id)) };
        await audit.record({ actorId, action: 'campaign.codesDiscarded', subjectId: id, facts });
      }),
  };
}
