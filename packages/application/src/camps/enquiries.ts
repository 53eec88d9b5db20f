import { secondsToWait } from '@guildhall/domain/camps';
import { RuleViolation } from '@guildhall/domain/kernel';
import { type CampsService, enquiryQuery, newEnquiry } from '../contracts/camps.ts';
import { byId, parse, TooManyAttempts } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { extrasOf } from './lookups.ts';

type UseCases = Pick<CampsService, 'enquire' | 'listEnquiries'>;

/** The contact form. The saved message is what spends the allowance, so one that fails spends nothing. */
export function enquiryUseCases(dependencies: Dependencies, getListing: CampsService['getListing']): UseCases {
  const { camps, people, notifications, audit, clock, newId, unitOfWork } = dependencies;

  return {
    enquire: (senderId, id, input) =>
      unitOfWork(async () => {
        const { enquiries } = extrasOf(dependencies);
        const { text, showsAddress } = parse(newEnquiry, input);
        const { id: campId, name, leadIds } = await camps.lock((await getListing(id)).id);
        await people.expectAvailable([senderId], 'senderId');
        const wait = secondsToWait(await enquiries.latest(senderId, campId), clock.now());
        if (wait > 0) throw new TooManyAttempts(wait);

        const told = await notifications.broadcast({
          recipientIds: await people.available(leadIds),
          kind: 'messages',
          message: () => ({ key: 'campEnquiry.subject', params: { name, sender: { person: senderId } } }),
          paragraphs: [
            ...text.split(/\n+/).map((line) => ({ key: 'campEnquiry.line', params: { line } })),
            { key: showsAddress ? 'campEnquiry.mayReply' : 'campEnquiry.noReply' },
          ],
          path: `/camps/${campId}/messages`,
          replyToId: showsAddress ? senderId : undefined,
        });
        if (!told.some(({ byMail, inInbox }) => inInbox || byMail === 'reachable')) {
          throw new RuleViolation('campEnquiry.unreachable');
        }
        await enquiries.insert({ id: newId(), campId, senderId, text, showsAddress, sentAt: clock.now() });
        await audit.record({ actorId: senderId, action: 'camp.contacted', subjectId: campId });
      }),

    async listEnquiries(id, input = {}) {
      const query = { ...parse(enquiryQuery, input), campId: (await camps.get(id)).id };
      const { total, rows } = await extrasOf(dependencies).enquiries.list(query);
      const senders = byId(await people.getByIds(rows.map(({ senderId }) => senderId)));
      return {
        total,
        rows: rows.map(({ showsAddress, ...enquiry }) => ({
          ...enquiry,
          replyTo: (showsAddress && senders.get(enquiry.senderId)?.email) || null,
        })),
      };
    },
  };
}
