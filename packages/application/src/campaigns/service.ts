import { activate, type Campaign, complete, create, expectDraft } from '@guildhall/domain/campaigns';
import { expectVersion, type Id, patch } from '@guildhall/domain/kernel';
import type { Occurrence } from '../contracts/audit.ts';
import {
  type CampaignsService,
  type CampaignWithProgress,
  campaignChanges,
  campaignQuery,
  newCampaign,
  type Progress,
} from '../contracts/campaigns.ts';
import { type ActorId, byId, heedEndings, parse } from '../kernel/index.ts';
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
  heedEndings(dependencies.events, campaignsEndings, undefined);

  async function progressOf(ids: readonly Id[]): Promise<(campaign: Campaign) => CampaignWithProgress> {
    const counted = byId(await codes.progressOf(ids));
    return (campaign) => {
      const { id: _, ...progress } = counted.get(campaign.id) ?? { id: campaign.id, ...noCodes };
      return { ...campaign, progress };
    };
  }

  async function save(actorId: ActorId, action: Occurrence['action'], before: Campaign, changed: Campaign) {
    const after = await campaigns.update(changed);
    await audit.record({ actorId, action, subjectId: after.id, before, after });
    return after;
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
      unitOfWork(async () => {
        const campaign = await campaigns.insert(create({ ...parse(newCampaign, input), id: newId() }, clock.now()));
        await audit.record({ actorId, action: 'campaign.created', subjectId: campaign.id });
        return campaign;
      }),

    update: (actorId, id, input) =>
      unitOfWork(async () => {
        const { version, ...changes } = parse(campaignChanges, input);
        const campaign = await campaigns.lock(id);
        expectVersion(campaign, version);
        return save(actorId, 'campaign.updated', campaign, patch(campaign, changes));
      }),

    activate: (actorId, id) =>
      unitOfWork(async () => {
        const campaign = await campaigns.lock(id);
        const [progress = noCodes] = await codes.progressOf([id]);
        return save(actorId, 'campaign.activated', campaign, activate(campaign, progress.total));
      }),

    complete: (actorId, id) =>
      unitOfWork(async () => {
        const campaign = await campaigns.lock(id);
        return save(actorId, 'campaign.completed', campaign, complete(campaign));
      }),

    delete: (actorId, id) =>
      unitOfWork(async () => {
        expectDraft(await campaigns.lock(id));
        await audit.record({ actorId, action: 'campaign.deleted', subjectId: id, before: await campaigns.purge(id) });
      }),
  };
}
