import type { MergePart } from '../kernel/index.ts';
import type { CampaignsPorts } from './ports.ts';

/** A person holds one code of a campaign. A second was sent and cannot be taken back, so it stays with the duplicate. */
export const campaignsMerge = ({ codes }: CampaignsPorts): MergePart => ({
  async move({ survivorId, duplicateId }) {
    const held = new Set((await codes.heldBy(survivorId)).map(({ campaignId }) => campaignId));
    const moving = (await codes.heldBy(duplicateId)).filter(({ campaignId }) => !held.has(campaignId));
    await codes.updateMany(moving.map((code) => ({ ...code, personId: survivorId })));
  },
});
