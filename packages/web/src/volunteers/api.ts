import {
  claim,
  experience,
  experienceQuery,
  holding,
  holdingQuery,
  newExperience,
  newQualification,
  type Profile,
  profile,
  profileChanges,
  qualification,
  qualificationChanges,
} from '@guildhall/application/contracts/volunteers';
import { byText, field, listQuery, pageFrom, pageSchema } from '@guildhall/application/kernel';
import { z } from 'zod';
import { type ApiRoute, api, historyApi, members } from '../kernel/index.ts';
import type { Services, VolunteersAccess } from './access.ts';

export function qualificationsApi({ audit, volunteers }: Services, access: VolunteersAccess): ApiRoute[] {
  return [
    api('GET /qualifications', {
      name: 'listQualifications',
      summary: 'List the qualifications that shifts can require',
      access: members,
      query: listQuery(['name']),
      response: pageSchema(qualification),
      handle: async ({ query }) =>
        pageFrom(await volunteers.qualifications(), query, {
          text: ({ name }) => name,
          sorts: { name: byText(({ name }) => name, query.language) },
        }),
    }),
    api('POST /qualifications', {
      name: 'createQualification',
      summary: 'Make a qualification',
      access: access.manage,
      body: newQualification,
      response: qualification,
      status: 201,
      handle: ({ actor, body }) => volunteers.createQualification(actor.id, body),
    }),
    api('PATCH /qualifications/:id', {
      name: 'updateQualification',
      summary: 'Change a qualification',
      access: access.qualification.manage,
      body: qualificationChanges,
      response: qualification,
      handle: ({ actor, subject, body }) => volunteers.updateQualification(actor.id, subject.id, body),
    }),
    api('DELETE /qualifications/:id', {
      name: 'deleteQualification',
      summary: 'Delete a qualification that nothing requires',
      access: access.qualification.manage,
      handle: ({ actor, subject }) => volunteers.deleteQualification(actor.id, subject.id),
    }),
    historyApi(audit, '/qualifications/:id', 'a qualification', access.qualification.manage),
    api('GET /qualifications/:id/holdings', {
      name: 'listHolders',
      summary: 'List who holds a qualification, soonest to expire first',
      access: access.qualification.holders,
      query: holdingQuery.omit({ qualificationId: true }),
      response: pageSchema(holding),
      handle: ({ subject, query }) => volunteers.listHoldings({ ...query, qualificationId: subject.id }),
    }),
    api('POST /holdings/:id/confirm', {
      name: 'confirmHolding',
      summary: "Confirm someone's qualification",
      access: access.holding.confirm,
      body: z.strictObject({ version: field.version.optional() }),
      response: holding,
      handle: ({ actor, subject, body }) => volunteers.confirmHolding(actor.id, subject.id, body.version),
    }),
    api('DELETE /holdings/:id', {
      name: 'removeHolding',
      summary: 'Take a qualification from someone',
      access: access.holding.remove,
      handle: ({ actor, subject }) => volunteers.removeHolding(actor.id, subject.id),
    }),
  ];
}

export function volunteerApi({ volunteers }: Services, { person, experience: own }: VolunteersAccess): ApiRoute[] {
  return [
    api('GET /people/:id/holdings', {
      name: 'listHoldings',
      summary: "List a person's qualifications",
      access: person.read,
      query: holdingQuery.omit({ personId: true }),
      response: pageSchema(holding),
      handle: ({ subject, query }) => volunteers.listHoldings({ ...query, ...subject }),
    }),
    api('POST /people/:id/holdings', {
      name: 'declare',
      summary: 'Say that you have a qualification, or change its expiry',
      access: person.write,
      body: claim,
      response: holding,
      handle: ({ actor, subject, body }) => volunteers.declare(actor.id, subject.personId, body),
    }),
    api('POST /people/:id/holdings/award', {
      name: 'award',
      summary: 'Give someone a qualification, confirmed',
      access: person.award,
      body: claim,
      response: holding,
      handle: ({ actor, subject, body }) => volunteers.award(actor.id, subject.personId, body),
    }),
    api('GET /people/:id/volunteer-profile', {
      name: 'getProfile',
      summary: 'Read a volunteer profile',
      access: person.read,
      response: profile,
      handle: async ({ subject }) => (await volunteers.profilesOf([subject.personId]))[0] as Profile,
    }),
    api('PATCH /people/:id/volunteer-profile', {
      name: 'updateProfile',
      summary: 'Change your volunteer profile',
      access: person.write,
      body: profileChanges,
      response: profile,
      handle: ({ actor, subject, body }) => volunteers.updateProfile(actor.id, subject.personId, body),
    }),
    api('GET /people/:id/experiences', {
      name: 'listExperiences',
      summary: "List a person's volunteer history, latest first",
      access: person.see,
      query: experienceQuery,
      response: pageSchema(experience),
      handle: ({ subject, query }) => volunteers.listExperiences(subject.personId, query),
    }),
    api('POST /people/:id/experiences', {
      name: 'addExperience',
      summary: 'Add to your volunteer history',
      access: person.write,
      body: newExperience,
      response: experience,
      status: 201,
      handle: ({ actor, subject, body }) => volunteers.addExperience(actor.id, subject.personId, body),
    }),
    api('DELETE /experiences/:id', {
      name: 'removeExperience',
      summary: 'Remove a line of a volunteer history',
      access: own,
      handle: ({ actor, subject }) => volunteers.removeExperience(actor.id, subject.id),
    }),
  ];
}
