export async function plant({ app: { volunteers }, person, other, details, mention }) {
  const { id } = await volunteers.createQualification(null, {
    name: `Taught by ${details.name}`,
    description: mention,
  });
  await volunteers.declare(person.id, person.id, { qualificationId: id });
  for (const { id: personId } of [person, other]) {
    const own = personId === person.id ? details.bio : mention;
    await volunteers.updateProfile(personId, personId, { skills: own, preferences: own, tags: [details.name] });
    await volunteers.addExperience(personId, personId, {
      heldOn: '2029-06-01',
      event: `With ${details.name}`,
      description: own,
    });
  }
}
