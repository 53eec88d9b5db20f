import { createFactorsService, factorsMerge } from '@guildhall/application/factors';
import { factorsPorts } from '@guildhall/infrastructure/factors';
import { factorsModule } from '../../factors/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { identity } from './identity.ts';
import { mail } from './mail.ts';
import { organisation } from './organisation.ts';
import { people } from './people.ts';

export const factors = defineDomain({
  name: 'factors',
  uses: [audit, identity, mail, organisation, people],
  ports: factorsPorts,
  service: (given, { contributions }) => createFactorsService({ ...given, offered: contributions }),
  merge: factorsMerge,
  web: factorsModule,
});
