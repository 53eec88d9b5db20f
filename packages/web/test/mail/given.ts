export const broadcast = (app, people, more) =>
  app.notifications.broadcast({
    recipientIds: people.map(({ id }) => id),
    kind: 'news',
    message: () => ({ key: 'mail.verbatim', params: { text: 'Hello' } }),
    path: '/',
    ...more,
  });

export const crowd = (app, count) =>
  app.people.createMany(
    null,
    Array.from({ length: count }, (_, index) => ({ name: `Reader ${index}`, email: `r${index}@example.org` })),
  );

/** A delivery status notification, as a mail server writes one. */
export const report = (messageId, status = '5.1.1', action = 'failed') =>
  [
    'From: MAILER-DAEMON@example.org',
    'Content-Type: multipart/report; report-type=delivery-status; boundary=b',
    '',
    '--b',
    '',
    'It could not be delivered.',
    '--b',
    'Content-Type: message/delivery-status',
    '',
    'Reporting-MTA: dns; example.org',
    '',
    'Final-Recipient: rfc822; someone@example.org',
    `Action: ${action}`,
    `Status: ${status}`,
    'Diagnostic-Code: smtp; 550 No such',
    '  user here',
    '--b',
    'Content-Type: text/rfc822-headers',
    '',
    'Message-ID:',
    ` ${messageId}`,
    '--b--',
  ].join('\r\n');
