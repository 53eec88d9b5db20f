import { createDuplicatesService, duplicatesMerge } from '@guildhall/application/duplicates';
import { duplicatesPorts } from '@guildhall/infrastructure/duplicates';
import { duplicatesModule } from '../../duplicates/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { notifications } from './notifications.ts';
import { people } from './people.ts';
import { register } from './register.ts';
import { roles } from './roles.ts';

export const duplicates = defineDomain({
  name: 'duplicates',
  uses: [audit, notifications, people, register, roles],
  ports: duplicatesPorts,
  service: (given, { contributions }) => createDuplicatesService({ ...given, parts: contributions.mergeParts }),
  merge: duplicatesMerge,
  web: duplicatesModule,
});
