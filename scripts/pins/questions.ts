import type { Services } from '../../packages/web/src/main/index.ts';
import type { Question } from './readings.ts';
import type { SampleSite } from './sample-site.ts';

const page = { limit: 100 };

/** Reads that change nothing, and between them reach every domain's records. */
export async function questionsAbout(services: Services, site: SampleSite): Promise<Question[]> {
  const { budget, campaigns, consent, feedback, governance, shifts, teams } = services;
  const each = async (list: Promise<{ rows: readonly { id: string }[] }>, ...calls: string[]): Promise<Question[]> =>
    (await list).rows.flatMap(({ id }) => calls.map((call): Question => [call, id]));
  const listed =
    'audit campaigns camps catalog clients consent feedback governance mail orders people roles tasks teams';
  return [
    ...listed.split(' ').map((service): Question => [`${service}.list`, page]),
    ['organisation.get'],
    ['places.get', 'ES'],
    ['camps.listSeasons'],
    ['mail.status'],
    ['identity.authenticate', site.token],
    ['identity.checkLink', 'password', site.link],
    ['identity.hasAccount', site.adminId],
    ['notifications.getMailChoice', site.adminId],
    ['orders.getBasket', { personId: site.adminId }],
    ['people.getPicture', site.adminId],
    ['catalog.getPicture', site.productId],
    ['shifts.readFeed', site.feed],
    ['spreadsheets.get', site.importId],
    ...(await each(services.people.list(page), 'notifications.list', 'people.staffViews', 'consent.isRestricted')),
    ...(await each(budget.listYears(), 'budget.summarise', 'budget.listItems', 'budget.listChanges')),
    ...(await each(campaigns.list(), 'campaigns.listCodes')),
    ...(await each(consent.list(), 'consent.editions', 'consent.records')),
    ...(await each(feedback.list(), 'feedback.thread')),
    ...(await each(governance.list(), 'governance.get', 'governance.votes')),
    ...(await each(shifts.listEvents(), 'shifts.listRotas', 'shifts.schedule', 'shifts.coverage')),
    ...(await each(teams.list(), 'teams.members')),
    ...(await each(teams.listRequests(), 'teams.getRequest')),
  ];
}
