import { forgetHolder } from '@guildhall/domain/campaigns';
import { type CampaignsService, heldCodeQuery } from '../contracts/campaigns.ts';
import { allRows, byId, parse } from '../kernel/index.ts';
import { shown } from './codes.ts';
import type { Dependencies } from './dependencies.ts';

type Holders = Pick<CampaignsService, 'heldBy' | 'exportPersonalData' | 'erasePersonalData'>;

export function createHolders({ campaigns, codes }: Dependencies): Holders {
  const heldBy: Holders['heldBy'] = async (personId, query = {}) => {
    const { total, rows } = await codes.list({ ...parse(heldCodeQuery, query), personId });
    const found = byId(await campaigns.getByIds(rows.map(({ campaignId }) => campaignId)));
    return {
      total,
      rows: rows.flatMap((code) => {
        const campaign = found.get(code.campaignId);
        return campaign ? { ...shown(code), campaign: { name: campaign.name, description: campaign.description } } : [];
      }),
    };
  };

  return {
    heldBy,
    exportPersonalData: async (personId) => ({ codes: await allRows((paging) => heldBy(personId, paging)) }),

    async erasePersonalData({ personId, terms }) {
      await codes.updateMany((await codes.heldBy(personId)).map(forgetHolder));
      await campaigns.mask(terms);
    },
  };
}
