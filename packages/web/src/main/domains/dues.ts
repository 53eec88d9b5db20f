import { createDuesService, duesConditions, duesMerge, duesSamples, duesSheet } from '@guildhall/application/dues';
import { duesPorts, writeSampleStatement } from '@guildhall/infrastructure/dues';
import { duesModule } from '../../dues/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { organisation } from './organisation.ts';
import { payments } from './payments.ts';
import { people } from './people.ts';

export const dues = defineDomain({
  name: 'dues',
  uses: [audit, organisation, payments, people],
  feature: 'dues',
  suits: ['club'],
  announces: ['subscription'],
  ports: duesPorts,
  service: createDuesService,
  samples: ({ dues, payments, organisation }, sampling) =>
    duesSamples({ dues, payments, organisation, writeStatement: writeSampleStatement }, sampling),
  sheets: [duesSheet],
  conditions: duesConditions,
  merge: duesMerge,
  web: duesModule,
});
