import {
  listedSeason,
  newSeason,
  rejection,
  season,
  seasonChanges,
  seasonQuery,
} from '@guildhall/application/contracts/camps';
import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, api, members } from '../kernel/index.ts';
import type { CampsAccess, Services } from './access.ts';

const moves = [
  ['approve', 'oversee', 'Approve a pending season'],
  ['fill', 'manage', 'Mark an active season as full'],
  ['reopen', 'manage', 'Mark a full season as having room again'],
  ['withdraw', 'manage', 'Withdraw from a season'],
  ['resubmit', 'manage', 'Apply again after a rejection or a withdrawal'],
] as const;

export function seasonsApi({ camps }: Services, access: CampsAccess): ApiRoute[] {
  return [
    api('GET /camp-seasons', {
      name: 'listSeasons',
      summary: 'List the seasons of the camps that you lead or oversee',
      access: members,
      query: seasonQuery,
      response: pageSchema(listedSeason),
      handle: ({ actor, query }) => camps.seenBy(actor).listSeasons(query),
    }),
    api('POST /camps/:id/seasons', {
      name: 'applyForSeason',
      summary: 'Apply for an open year. A camp that was approved before is active at once',
      access: access.camp.manage,
      body: newSeason,
      response: season,
      status: 201,
      handle: ({ actor, subject, body }) => camps.applyForSeason(actor.id, subject.id, body),
    }),
    api('GET /camp-seasons/:id', {
      name: 'getSeason',
      summary: 'Read a season',
      access: access.season.manage,
      response: season,
      handle: async ({ subject }) => subject.season,
    }),
    api('PATCH /camp-seasons/:id', {
      name: 'updateSeason',
      summary: "Change a season's size or needs",
      access: access.season.manage,
      body: seasonChanges,
      response: season,
      handle: ({ actor, subject, body }) => camps.updateSeason(actor.id, subject.season.id, body),
    }),
    api('POST /camp-seasons/:id/reject', {
      name: 'rejectSeason',
      summary: 'Reject a pending season',
      access: access.season.oversee,
      body: rejection,
      response: season,
      handle: ({ actor, subject, body }) => camps.rejectSeason(actor.id, subject.season.id, body),
    }),
    ...moves.map(([move, right, summary]) =>
      api(`POST /camp-seasons/:id/${move}`, {
        name: `${move}Season`,
        summary,
        access: access.season[right],
        response: season,
        handle: ({ actor, subject }) => camps.moveSeason(actor.id, subject.season.id, move),
      }),
    ),
  ];
}
