import { RuleViolation } from '@guildhall/domain/kernel';
import { type CardsService, vendorKeys } from '../contracts/cards.ts';
import { parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import type { Gateway } from './ports.ts';

export const keysId = 'stripe';

export async function secretOf(
  { keys, vault }: Dependencies,
  name: 'secretKey' | 'signingSecret',
): Promise<string | undefined> {
  const sealed = (await keys.find(keysId))?.[name];
  return sealed ? vault.open(`cards.${name}`, sealed) : undefined;
}

export async function findGateway(dependencies: Dependencies): Promise<Gateway | undefined> {
  const key = await secretOf(dependencies, 'secretKey');
  return key === undefined ? undefined : dependencies.vendor.open(key);
}

export async function getGateway(dependencies: Dependencies): Promise<Gateway> {
  const gateway = await findGateway(dependencies);
  if (!gateway) throw new RuleViolation('card.off');
  return gateway;
}

export function keyKeeping(dependencies: Dependencies): Pick<CardsService, 'vendor' | 'connect' | 'takes'> {
  const { keys, vault, vendor, audit, unitOfWork } = dependencies;
  return {
    takes: async (currency) => vendor.takes(currency) && (await secretOf(dependencies, 'secretKey')) !== undefined,

    async vendor() {
      const key = await secretOf(dependencies, 'secretKey');
      if (!key) return { mode: (await keys.find(keysId)) ? 'unreadable' : 'off', takesWebhooks: false };
      const takesWebhooks = (await secretOf(dependencies, 'signingSecret')) !== undefined;
      return { mode: key.startsWith('live', 'sk_'.length) ? 'live' : 'test', takesWebhooks };
    },

    connect: (actorId, input) =>
      unitOfWork(async () => {
        const { secretKey, signingSecret } = parse(vendorKeys, input);
        await keys.upsert({
          id: keysId,
          secretKey: await vault.seal('cards.secretKey', secretKey),
          signingSecret: signingSecret ? await vault.seal('cards.signingSecret', signingSecret) : null,
        });
        await audit.record({ actorId, action: 'card.connected', subjectId: keysId });
      }),
  };
}
