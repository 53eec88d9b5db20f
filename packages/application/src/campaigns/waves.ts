import {
  type Campaign,
  type Code,
  expectActive,
  expectStarted,
  grantWave,
  markSent,
} from '@guildhall/domain/campaigns';
import type { Id } from '@guildhall/domain/kernel';
import { RuleViolation } from '@guildhall/domain/kernel';
import { type CampaignsService, newWave } from '../contracts/campaigns.ts';
import { type Letter, mailSent } from '../contracts/mail.ts';
import type { Announcement } from '../contracts/notifications.ts';
import { mailboxOf, type Person } from '../contracts/people.ts';
import { parse } from '../kernel/index.ts';
import { codeOf, shown } from './codes.ts';
import type { Dependencies } from './dependencies.ts';

function letterOf({ name, description }: Campaign, { value }: Code, to: Person): Letter {
  return {
    to,
    subject: { key: 'campaign.mail.subject', params: { name } },
    paragraphs: [
      { key: 'campaign.mail.code', params: { name, code: value } },
      ...(description ? [{ key: 'campaign.mail.description', params: { description } }] : []),
      { key: 'campaign.mail.singleUse' },
    ],
    button: { label: 'campaign.myCodes', path: '/my-codes' },
  };
}

/** It has no actor, because someone who sends a wave to their own team gets a code like the others. */
function newsOf({ name }: Campaign, recipientIds: readonly Id[]): Announcement {
  const message = { key: 'campaign.granted', params: { name } };
  return { actorId: null, recipientIds, kind: 'membership', message, path: '/my-codes', inboxOnly: true };
}

export function createWaves(dependencies: Dependencies): Pick<CampaignsService, 'sendWave' | 'resend'> {
  const { campaigns, codes, audit, mail, notifications, people, teams, clock, events, unitOfWork } = dependencies;

  events.subscribe(mailSent, async ({ messageId }) => {
    for (const { id, campaignId } of await codes.carriedBy(messageId)) {
      const code = await codeOf(codes, await campaigns.lock(campaignId), id);
      await codes.update(markSent(code, clock.now()));
    }
  });

  return {
    sendWave: (actorId, id, input) =>
      unitOfWork(async () => {
        const { teamId } = parse(newWave, input);
        const campaign = await campaigns.lock(id);
        expectActive(campaign);
        await teams.expectExisting([teamId], 'teamId');
        const holderIds = new Set(await codes.holderIds(id));
        const members = await people.getByIds(await people.available(await teams.memberIds(teamId)));
        const without = members.filter((person) => !holderIds.has(person.id));
        const recipients = without.filter((person) => mailboxOf(person) !== null);
        const personIds = recipients.map((person) => person.id);
        const granted = grantWave(await codes.available(id, personIds.length), personIds, clock.now());

        const letters = granted.map((code, index) => letterOf(campaign, code, recipients[index] as Person));
        const messageIds = await mail.queue(letters);
        await codes.updateMany(granted.map((code, index) => ({ ...code, messageId: messageIds[index] ?? null })));
        await notifications.notify(newsOf(campaign, personIds));
        const facts = { teamId, codeCount: String(granted.length) };
        await audit.record({ actorId, action: 'campaign.waveSent', subjectId: id, facts });
        return { granted: granted.length, unreachable: without.length - recipients.length };
      }),

    resend: (actorId, id, codeId) =>
      unitOfWork(async () => {
        const campaign = await campaigns.lock(id);
        expectStarted(campaign);
        const code = await codeOf(codes, campaign, codeId);
        const holder = code.personId === null ? undefined : await people.find(code.personId);
        if (!holder || (await people.available([holder.id])).length === 0) throw new RuleViolation('campaign.noHolder');
        if (!mailboxOf(holder)) throw new RuleViolation('campaign.holderUnreachable');
        const [messageId = null] = await mail.queue([letterOf(campaign, code, holder)]);
        await audit.record({ actorId, action: 'campaign.codeResent', subjectId: id, facts: { codeId: code.id } });
        return shown(await codes.update({ ...code, messageId }));
      }),
  };
}
