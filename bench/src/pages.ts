/** Only one task has this word in its title. It is added before the pages are timed. */
export const rareWord = 'xylophone';

/**
 * Searches, sorts, filters and deep pages. Each route as it stands is found by `rig/routes.ts`, and needs no line. A word
 * in braces is filled in by `sections/visits.ts`: a field of `Dataset`, or the offset of the middle of a list.
 */
export const pages: readonly (readonly [title: string, path: string])[] = [
  ['People by email', '/people?sort=email'],
  ['People by city', '/people?sort=city&order=desc'],
  ['People by date added', '/people?sort=createdAt&order=desc'],
  ['People, common word', '/people?search=sample'],
  ['People, rare word', '/people?search=bench'],
  ['People, suspended', '/people?status=suspended'],
  ['People, deleted', '/people?status=deleted'],
  ['People, middle page', '/people?offset={halfOfPeople}'],
  ['Person picker', '/pickers/person?field=assigneeId&assigneeId.search=isik'],

  ['Roles, search', '/roles?search=sample'],

  ['Teams, search', '/teams?search=kitchen'],
  ['Team, search of its roster', '/teams/{teamId}?search=ana'],
  ['Join requests, search', '/join-requests?search=weekends'],

  ['Open tasks by title', '/tasks?sort=title&order=asc'],
  ['Open tasks by due date', '/tasks?sort=dueOn&order=asc'],
  ['Open tasks, common word', '/tasks?search=hall'],
  ['Open tasks, rare word', `/tasks?search=${rareWord}`],
  ['Open tasks of a team', '/tasks?teamId={teamId}'],
  ['Open tasks, middle page', '/tasks?offset={halfOfOpenTasks}'],
  ['Completed tasks', '/tasks?state=completed'],
  ['Completed tasks by title', '/tasks?state=completed&sort=title&order=asc'],
  ['Completed tasks by due date', '/tasks?state=completed&sort=dueOn&order=asc'],
  ['All tasks', '/tasks?state='],
  ['All tasks by title', '/tasks?state=&sort=title&order=asc'],
  ['All tasks by due date, latest first', '/tasks?state=&sort=dueOn&order=desc'],
  ['All tasks, common word', '/tasks?state=&search=hall'],
  ['All tasks, rare word', `/tasks?state=&search=${rareWord}`],
  ['All tasks, common words that never meet', '/tasks?state=&search=hall+posters'],
  ['All tasks, two letters that no title has', '/tasks?state=&search=zq'],
  ['All tasks of a person', '/tasks?state=&assigneeId={memberId}'],
  ['All tasks of a team', '/tasks?state=&teamId={teamId}'],
  ['All tasks, middle page', '/tasks?state=&offset={halfOfTasks}'],

  ['Audit log, oldest first', '/audit?order=asc'],
  ['Audit log, common subject', '/audit?subjectType=task'],
  ['Audit log, rare subject', '/audit?subjectType=team'],
  ['Audit log of an actor', '/audit?actorId={memberId}'],
  ['Audit log from a day', '/audit?firstDay={day}'],
  ['Audit log until a day', '/audit?lastDay={day}'],
  ['Audit log, search', '/audit?search=mistake'],
  ['Audit log, deep page', '/audit?offset={halfOfTasks}'],

  ['All members', '/teams/00000000-0000-7000-8000-000000000001'],

  ['Orders, search', '/orders?search=sample'],
  ['Bills, search', '/bills?search=sample'],
  ['Transfers, search', '/transfers?search=sample'],
  ['Dues in grace', '/dues?status=grace'],
  ['Claims, search', '/claims?search=sample'],
  ['Feedback, search', '/feedback?search=sample'],
  ['All shifts of an event', '/shifts/events/{eventId}?show=all'],
  ['Shifts of an evening', '/shifts/events/{eventId}?timeOfDay=evening'],
  ['Hours of all years', '/shifts/hours?year='],
  ['Hours by team', '/shifts/hours?by=team&year='],
  ['Whole site, common word', '/search?q=sample'],
  ['Whole site, a word of many tasks', '/search?q=hall'],
  ['Outbox, search', '/mail?search=sample'],
  ['News, search', '/news?search=sample'],
  ['Shop, search', '/shop?search=mug'],

  ['API: people, common word', '/api/v1/people?search=sample'],
  ['API: roster', '/api/v1/teams/{teamId}/members?limit=50'],
  ['API: open tasks', '/api/v1/tasks?state=open'],
  ['API: 500 open tasks', '/api/v1/tasks?state=open&limit=500'],
  ['API: unassigned open tasks', '/api/v1/tasks?state=open&assigned=false'],
  ['API: completed tasks', '/api/v1/tasks?state=completed'],
  ['API: all tasks, common word', '/api/v1/tasks?search=hall'],
  ['API: audit log of an action', '/api/v1/audit-entries?action=team.created'],
  ['API: audit log of a record', '/api/v1/audit-entries?subjectId={taskId}'],
];
