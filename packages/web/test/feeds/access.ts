export const routes = {
  'GET /shifts/feeds/:secret/shifts.ics': 'anyone',
  'GET /shifts/feed/new': 'own',
  'POST /shifts/feed/new': 'own',
  'GET /shifts/feed/revoke': 'own',
  'POST /shifts/feed/revoke': 'own',
};

export const arrange = async ({ app, given }) => app.shifts.issueFeed((await given.person()).id);
