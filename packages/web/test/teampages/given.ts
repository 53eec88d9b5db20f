export const picture = {
  name: 'sample.png',
  content: 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
};

export async function givenPublicPage({ app, given }, fields) {
  const coordinator = await app.people.setPicture(null, (await given.person({ name: 'Cy' })).id, { picture });
  const team = await given.team({ coordinators: [coordinator], ...fields });
  await app.teampages.update(null, team.id, {
    body: 'We *cook*.',
    buttons: [{ label: 'Join us', url: '/sign-in' }],
    resources: [{ label: 'Recipes', url: 'https://example.org/recipes' }],
    isPublic: true,
  });
  return { coordinator, team };
}
