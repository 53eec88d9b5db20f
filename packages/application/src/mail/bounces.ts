import { InvalidInput } from '@guildhall/domain/kernel';
import { countBounce, markBounced } from '@guildhall/domain/mail';
import { bounceQuery, deliveryReport, type MailService } from '../contracts/mail.ts';
import { parse } from '../kernel/index.ts';
import { announce } from './announce.ts';
import type { Dependencies } from './dependencies.ts';
import { officeOf } from './server.ts';

export type Bounces = Pick<
  MailService,
  'getBounce' | 'listBounces' | 'bouncesOf' | 'recordBounce' | 'clearBounce' | 'takeReport'
>;

export function bounceUseCases(dependencies: Dependencies): Bounces {
  const { messages, settings, office, audit, clock, newId, unitOfWork } = dependencies;

  const bouncesOf: Bounces['bouncesOf'] = async (addresses) =>
    (await office?.bounces.ofAddresses(addresses.map((address) => address.toLowerCase()))) ?? [];

  const recordBounce: Bounces['recordBounce'] = (address, error) =>
    unitOfWork(async () => {
      await settings.hold?.();
      const first = { id: newId(), address: address.toLowerCase(), count: 0, lastError: '', lastAt: clock.now() };
      const [known = first] = await bouncesOf([address]);
      await office?.bounces.upsert(countBounce(known, error, clock.now()));
    });

  return {
    bouncesOf,
    recordBounce,
    getBounce: async (id) => officeOf(dependencies).bounces.get(id),
    listBounces: async (query = {}) => officeOf(dependencies).bounces.list(parse(bounceQuery, query)),

    clearBounce: (actorId, id) =>
      unitOfWork(async () => {
        await officeOf(dependencies).bounces.purge(id);
        await audit.record({ actorId, action: 'mail.unblocked', subjectId: id });
      }),

    async takeReport(actorId, input) {
      const failures = await officeOf(dependencies).readReport(parse(deliveryReport, input).message);
      if (!failures) throw new InvalidInput([{ field: 'message', code: 'bounce.notAReport' }]);
      return unitOfWork(async () => {
        let bounced = 0;
        for (const { messageIds, error, ofAddress } of failures) {
          // A report can arrive before we have noted that its message was accepted.
          const message = (await messages.getByIds(messageIds)).find(({ state }) =>
            ['sent', 'sending'].includes(state),
          );
          if (!message) continue;
          await announce(dependencies, [await messages.update(markBounced(message, error))]);
          if (ofAddress) await recordBounce(message.address, error);
          await audit.record({ actorId, action: 'mail.bounced', subjectId: message.id });
          bounced++;
        }
        return { bounced };
      });
    },
  };
}
