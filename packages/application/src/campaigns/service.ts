import { activate, type Campaign, complete, create, expectDraft } from '@guildhall/domain/campaigns';
import { expectVersion, type Id, patch } from '@guildhall/domain/kernel';
import {
  type CampaignsService,
  type CampaignWithProgress,
  campaignChanges,
  campaignQuery,
  newCampaign,
  type Progress,
} from '../contracts/campaigns.ts';
import { audited, byId, heedEndings, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { campaignsEndings } from './endings.ts';
import { createHolders } from './holders.ts';
import { createRedemptions } from './redemptions.ts';
import { createStock } from './stock.ts';
import { createWaves } from './waves.ts';

const noCodes: Progress = { total: 0, available: 0, granted: 0, sent: 0, redeemed: 0 };

/** Waves, loads, redemptions and changes of state each lock their campaign first, so they take turns. */
export function createCampaignsService(dependencies: Dependencies): CampaignsService {
  const { campaigns, codes, audit, clock, newId, unitOfWork } = dependencies;
  const records = audited(campaigns, dependencies);
  heedEndings(dependencies.events, campaignsEndings, undefined);

  async function progressOf(ids: readonly Id[]): Promise<(campaign: Campaign) => CampaignWithProgress> {
    const counted = byId(await codes.progressOf(ids));
    return (campaign) => {
      const { id: _, ...progress } = counted.get(campaign.id) ?? { id: campaign.id, ...noCodes };
      return { ...campaign, progress };
    };
  }

  return {
    ...createStock(dependencies),
    ...createWaves(dependencies),
    ...createRedemptions(dependencies),
    ...createHolders(dependencies),

    getByIds: (ids) => campaigns.getByIds(ids),

    async get(id) {
      const campaign = await campaigns.get(id);
      return (await progressOf([campaign.id]))(campaign);
    },

    async list(query = {}) {
      const { total, rows } = await campaigns.list(parse(campaignQuery, query));
      return { total, rows: rows.map(await progressOf(rows.map(({ id }) => id))) };
    },

    create: (actorId, input) =>
      unitOfWork(async () =>
        records.insert(create({ ...parse(newCampaign, input), id: newId() }, clock.now()), {
          actorId,
          action: 'campaign.created',
        }),
      ),

    update: (actorId, id, input) =>
      unitOfWork(async () => {
        const { version, ...changes } = parse(campaignChanges, input);
        const campaign = await campaigns.lock(id);
        expectVersion(campaign, version);
        return records.update(campaign, patch(campaign, changes), { actorId, action: 'campaign.updated' });
      }),

    activate: (actorId, id) =>
      unitOfWork(async () => {
        const campaign = await campaigns.lock(id);
        const [progress = noCodes] = await codes.progressOf([id]);
        return records.update(campaign, activate(campaign, progress.total), { actorId, action: 'campaign.activated' });
      }),

    complete: (actorId, id) =>
      unitOfWork(async () => {
        const campaign = await campaigns.lock(id);
        return records.update(campaign, complete(campaign), { actorId, action: 'campaign.completed' });
      }),

    delete: (actorId, id) =>
      unitOfWork(async () => {
        expectDraft(await campaigns.lock(id));
        await audit.record({ actorId, action: 'campaign.deleted', subjectId: id, before: await campaigns.purge(id) });
      }),
  };
}
