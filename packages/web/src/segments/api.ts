import { peopleQuery } from '@guildhall/application/contracts/people';
import { newSegment, segment } from '@guildhall/application/contracts/segments';
import { z } from 'zod';
import { type ApiRoute, api, labelText, members, readerFor } from '../kernel/index.ts';
import type { SegmentsAccess, Services } from './access.ts';

const condition = z.object({
  name: z.string(),
  label: z.string(),
  choices: z
    .array(z.object({ value: z.string(), label: z.string() }))
    .optional()
    .describe('Without them it takes text, a number, a date, or a range such as `10..20`.'),
});

export function segmentsApi({ segments }: Services, access: SegmentsAccess): ApiRoute[] {
  return [
    api('GET /conditions', {
      name: 'conditions',
      summary: 'List the conditions that you may filter people by',
      access: members,
      query: peopleQuery.pick({ language: true }),
      response: z.object({ rows: z.array(condition) }),
      async handle({ actor, query }) {
        const reader = readerFor(query.language, 'UTC');
        const rows = (await segments.conditionsFor(actor)).map(({ name, label, choices }) => ({
          name,
          label: labelText(reader, label),
          choices: choices?.map((each) => ({ ...each, label: labelText(reader, each.label) })),
        }));
        return { rows };
      },
    }),
    api('GET /segments', {
      name: 'list',
      summary: 'List the saved segments',
      access: access.use,
      response: z.object({ rows: z.array(segment).readonly() }),
      handle: async ({ actor }) => ({ rows: await access.list(actor) }),
    }),
    api('POST /segments', {
      name: 'create',
      summary: 'Save a filter as a segment',
      access: access.manage,
      body: newSegment,
      response: segment,
      status: 201,
      handle: ({ actor, body }) => access.create(actor, body),
    }),
    api('DELETE /segments/:id', {
      name: 'delete',
      summary: 'Delete a segment',
      access: access.remove,
      handle: ({ actor, subject }) => segments.delete(actor.id, subject.id),
    }),
  ];
}
