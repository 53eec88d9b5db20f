import { checklist, newcomer, queueQuery, refusal } from '@guildhall/application/contracts/onboarding';
import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, api, signedIn } from '../kernel/index.ts';
import type { OnboardingAccess, Services } from './access.ts';

export function onboardingApi({ onboarding }: Services, access: OnboardingAccess): ApiRoute[] {
  const response = checklist;
  return [
    api('GET /me/checklist', {
      name: 'mine',
      summary: 'Read your status, and what is left to do',
      access: signedIn,
      response,
      handle: ({ actor }) => onboarding.checklistOf(actor.id),
    }),
    api('POST /me/review', {
      name: 'requestReview',
      summary: 'Ask to be reviewed',
      access: signedIn,
      response,
      handle: ({ actor }) => onboarding.requestReview(actor.id),
    }),
    api('GET /people/:id/checklist', {
      name: 'checklistOf',
      summary: "Read someone's status",
      access: access.seeStatus,
      response,
      handle: ({ params }) => onboarding.checklistOf(params.id),
    }),
    api('GET /newcomers', {
      name: 'queue',
      summary: 'List those who wait for a review',
      access: access.review,
      query: queueQuery,
      response: pageSchema(newcomer),
      handle: ({ query }) => onboarding.queue(query),
    }),
    api('POST /newcomers/:id/admit', {
      name: 'admit',
      summary: 'Admit a newcomer',
      access: access.decide,
      response,
      handle: ({ actor, subject }) => onboarding.admit(actor.id, subject.id),
    }),
    api('POST /newcomers/:id/decline', {
      name: 'decline',
      summary: 'Decline a newcomer',
      access: access.decide,
      body: refusal,
      response,
      handle: ({ actor, subject, body }) => onboarding.decline(actor.id, subject.id, body),
    }),
  ];
}
