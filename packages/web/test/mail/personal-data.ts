export async function plant({ app, details }) {
  await app.mail.recordBounce(details.email, '550 No such user');
  await app.mail.recordBounce('forwards@example.org', `550 <${details.email}>`);
}

export const unplanted = {
  "The organisation's own mail account, which must go on working": ['mail.servers.*'],
  'Fixed codes, and a random key': [
    'mail.paces.id',
    'notifications.link_keys.*',
    'notifications.preferences.not_in_inbox',
    'notifications.preferences.marketing_by',
  ],
};
