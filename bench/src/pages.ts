/** Only one task has this word in its title. It is added before the pages are timed. */
export const rareWord = 'xylophone';

/**
 * The pages and API lists whose latency is measured, one to a line. Each is asked for as an Admin and as a plain
 * member, unless it is marked. A word in braces is filled in by `sections/visits.ts`: a field of `Landmarks`, or the
 * offset of the middle of a list.
 */
export const pages: readonly (readonly [title: string, path: string, only?: 'admin'])[] = [
  ['Home', '/'],
  ['Account', '/account'],

  ['People', '/people'],
  ['People by email', '/people?sort=email'],
  ['People by city', '/people?sort=city&order=desc'],
  ['People by date added', '/people?sort=createdAt&order=desc'],
  ['People, common word', '/people?search=sample'],
  ['People, rare word', '/people?search=bench'],
  ['People, suspended', '/people?status=suspended', 'admin'],
  ['People, deleted', '/people?status=deleted', 'admin'],
  ['People, middle page', '/people?offset={halfOfPeople}'],
  ['Person', '/people/{memberId}'],
  ['Person picker', '/pickers/person?field=assigneeId&assigneeId.search=isik'],

  ['Roles', '/roles', 'admin'],
  ['Roles, search', '/roles?search=sample', 'admin'],

  ['Teams', '/teams'],
  ['Teams, search', '/teams?search=kitchen'],
  ['Team', '/teams/{teamId}'],
  ['Team, search of its roster', '/teams/{teamId}?search=ana'],
  ['Join requests', '/join-requests'],
  ['Join requests, search', '/join-requests?search=weekends'],
  ['Join request', '/join-requests/{joinRequestId}'],

  ['Open tasks', '/tasks'],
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
  ['Task', '/tasks/{taskId}'],

  ['Audit log', '/audit', 'admin'],
  ['Audit log, oldest first', '/audit?order=asc', 'admin'],
  ['Audit log, common subject', '/audit?subjectType=task', 'admin'],
  ['Audit log, rare subject', '/audit?subjectType=team', 'admin'],
  ['Audit log of an actor', '/audit?actorId={memberId}', 'admin'],
  ['Audit log from a day', '/audit?firstDay={day}', 'admin'],
  ['Audit log until a day', '/audit?lastDay={day}', 'admin'],
  ['Audit log, search', '/audit?search=mistake', 'admin'],
  ['Audit log, deep page', '/audit?offset={halfOfTasks}', 'admin'],

  ['API: people', '/api/v1/people'],
  ['API: people, common word', '/api/v1/people?search=sample'],
  ['API: role assignments', '/api/v1/role-assignments', 'admin'],
  ['API: teams', '/api/v1/teams'],
  ['API: roster', '/api/v1/teams/{teamId}/members?limit=50'],
  ['API: join requests', '/api/v1/join-requests'],
  ['API: open tasks', '/api/v1/tasks?state=open'],
  ['API: 500 open tasks', '/api/v1/tasks?state=open&limit=500'],
  ['API: unassigned open tasks', '/api/v1/tasks?state=open&assigned=false'],
  ['API: completed tasks', '/api/v1/tasks?state=completed'],
  ['API: all tasks', '/api/v1/tasks'],
  ['API: all tasks, common word', '/api/v1/tasks?search=hall'],
  ['API: audit log', '/api/v1/audit-entries', 'admin'],
  ['API: audit log of an action', '/api/v1/audit-entries?action=team.created', 'admin'],
  ['API: audit log of a record', '/api/v1/audit-entries?subjectId={taskId}', 'admin'],
];
