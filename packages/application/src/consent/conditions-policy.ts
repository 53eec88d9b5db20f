import type { Actor } from '@guildhall/domain/kernel';
import type { ConsentService } from '../contracts/consent.ts';
import type { Condition } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { consentPolicy } from './policy.ts';

export async function consentConditions(
  { documents }: Dependencies,
  reader: Actor,
  consent: ConsentService,
): Promise<Condition[]> {
  if (!consentPolicy.manage(reader)) return [];
  return [
    {
      name: 'unsigned',
      label: { key: 'document.unsigned' },
      choices: (await documents.all()).map(({ id, title }) => ({ value: id, label: title })),
      select: async (id) => ({ only: await consent.unsigned(id) }),
    },
  ];
}
