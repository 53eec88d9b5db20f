export async function plant({ app, person, other, details, mention }) {
  const { name, email } = details;
  const choice = await app.register.createField(null, { name: `Friend of ${name}`, type: 'choice', choices: [name] });
  const text = await app.register.createField(null, { name: 'Emergency contact', type: 'text' });
  await app.register.update(null, person.id, {
    memberNumber: 'Zerelda-1',
    street: details.bio,
    values: { [text.id]: details.bio },
  });
  await app.register.update(null, other.id, {
    memberNumber: name,
    street: `Care of ${name}`,
    postalCode: details.phone,
    country: name,
    tags: [name],
    contacts: [{ label: name, value: email, audience: 'board' }],
    values: { [choice.id]: name, [text.id]: mention },
  });
  await app.register.addNotes(other.id, [
    { personId: person.id, text: details.bio },
    { personId: other.id, text: mention },
  ]);
  await app.people.enrol(null, [{ name: 'Of the household', householdEmail: email }]);
}

export const unplanted = { 'One of a fixed set of codes': ['register.fields.audience', 'register.fields.type'] };
