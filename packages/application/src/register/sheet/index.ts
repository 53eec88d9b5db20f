import { type FieldType, fieldTypes } from '@guildhall/domain/register';
import type { VisiblePerson } from '../../contracts/people.ts';
import { date, type Formats, identifier, line, type Records, type Sheet, text } from '../../kernel/sheets/index.ts';
import { choicesIn, formatOf, guessType, list } from './formats.ts';
import type { Basis, Services } from './given.ts';
import { planRows } from './planning.ts';
import { rostersOf } from './teams.ts';

const registered: Formats = {
  memberNumber: identifier,
  joinedOn: date,
  street: { ...line, join: (first, second) => `${first}, ${second}` },
  postalCode: identifier,
  country: line,
  teams: list,
  tags: list,
};

function registerRecords(services: Services, basis: Basis): Records<VisiblePerson> {
  const { register, teams } = services;
  return {
    list: (basis.profiles.records(services) as Records<VisiblePerson>).list,
    plan: (rows, planning) => planRows(services, basis, rows, planning),

    async flatten(records, { readerId, reader, secretTeamIds }) {
      const { audiences } = basis.rightsOf(reader);
      const entries = await register.view(
        await register.viewerOf(readerId, audiences),
        records.map(({ id }) => id),
      );
      const rosters = audiences.includes('board') ? await rostersOf(teams, secretTeamIds) : [];
      const teamsOf = new Map<string, string[]>();
      for (const { name, memberIds } of rosters)
        for (const id of memberIds) teamsOf.set(id, [...(teamsOf.get(id) ?? []), name]);
      return records.map((person, index) => {
        const entry = entries[index];
        const email = person.email ?? (entry?.memberNumber ? person.householdEmail : null);
        return {
          ...entry,
          ...entry?.values,
          ...person,
          email,
          tags: entry?.tags.length ? entry.tags : null,
          teams: teamsOf.get(person.id),
        };
      });
    },

    ownColumns: async (translate) =>
      (await register.fields()).flatMap((field) =>
        field.deletedAt ? [] : { field: field.id, label: field.name, format: formatOf(field, translate) },
      ),

    newColumn(cells, translate, chosen) {
      const type = (chosen as FieldType | undefined) ?? guessType(cells, translate);
      const choices = choicesIn(type, cells);
      return { type, choices, format: formatOf({ type, choices }, translate) };
    },
  };
}

/** People with their entries, teams and notes. */
export const registerSheet = (basis: Basis): Sheet<Services> => ({
  ...basis.profiles,
  alternatives: { ...basis.profiles.alternatives, ...registered, notes: text },
  exportedIfFilled: Object.keys(registered),
  newColumnTypes: fieldTypes,
  keys: ['email', 'memberNumber'],
  records: (services) => registerRecords(services, basis),
});
