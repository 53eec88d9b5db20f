import type { AnswerRepository, EntryRepository, OccurrenceRepository } from '@guildhall/application/calendar';
import { interestedStates, longestDays } from '@guildhall/domain/calendar';
import type { Id, Instant } from '@guildhall/domain/kernel';
import { and, eq, gt, gte, inArray, isNull, lte, ne, not, or, type Placeholder, type SQL, sql } from 'drizzle-orm';
import type { Database } from '../kernel/index.ts';
import { forTeamsOrAll, inText, oneOf, tableRepository } from '../kernel/repository/index.ts';
import { answers, entries, occurrences } from './tables.ts';

export function entryRepository(database: Database): EntryRepository {
  const options = { entity: 'calendar entry', freeText: ['title', 'description', 'location'] };
  return tableRepository(database, entries, options, ({ rowsWhere }) => ({
    runningOn: rowsWhere((day) =>
      and(ne(entries.repeat, 'never'), or(isNull(entries.lastOn), gte(entries.lastOn, day))),
    ),
  }));
}

const ofEntries = (condition: SQL): SQL =>
  sql`${occurrences.entryId} in (select ${entries.id} from ${entries} where ${condition})`;

/** No occurrence is longer, in any zone. Saying so lets the index of starts bound a search by the end. */
const longest = sql.raw(`interval '${longestDays + 2} days'`);

const notOver = (now: Instant | Placeholder): SQL =>
  sql`${occurrences.endsAt} > ${now} and ${occurrences.startsAt} > ${now}::timestamptz - ${longest}`;

export function occurrenceRepository(database: Database): OccurrenceRepository {
  const { startsAt, startsOn, endsOn } = occurrences;
  return tableRepository(database, occurrences, { entity: 'occurrence' }, ({ db, pager, rowsWhere }) => ({
    list: pager<Parameters<OccurrenceRepository['list']>[0]>({
      filters: {
        from: (day) => sql`${endsOn} >= ${day} and ${startsAt} > ${day}::date - ${longest}`,
        until: (day) => sql`${startsOn} <= ${day} and ${startsAt} < ${day}::date + interval '3 days'`,
        endingAfter: notOver,
        entryId: occurrences.entryId,
        teamId: (id) => ofEntries(eq(entries.teamId, id)),
        teamIds: (ids) => ofEntries(forTeamsOrAll(entries.teamId)(ids)),
      },
      search: (pattern) => ofEntries(inText(entries.title)(pattern)),
      sorts: { startsAt },
    }),
    ofEntry: rowsWhere((id) => eq(occurrences.entryId, id)),
    toRemind: (after: Instant, before: Instant) =>
      db
        .select()
        .from(occurrences)
        .where(and(gt(startsAt, after), lte(startsAt, before), not(occurrences.cancelled), not(occurrences.reminded)))
        .execute(),
    purgeMany: async (ids: readonly Id[]) =>
      void (await db.delete(occurrences).where(inArray(occurrences.id, [...ids]))),
  }));
}

export function answerRepository(database: Database): AnswerRepository {
  return tableRepository(database, answers, { entity: 'answer' }, ({ db, pager, rowsWhere }) => {
    const own = db
      .select()
      .from(answers)
      .where(
        sql`${answers.personId} = ${sql.placeholder('personId')} and ${answers.occurrenceId} = any(${sql.placeholder('ids')})`,
      )
      .prepare('own');
    return {
      list: pager<Parameters<AnswerRepository['list']>[0]>({
        filters: { occurrenceId: answers.occurrenceId, state: oneOf(answers.state) },
        sorts: { turn: answers.turn },
      }),
      ofOccurrence: rowsWhere((id) => eq(answers.occurrenceId, id)),
      interestedIn: rowsWhere((ids) =>
        and(sql`${answers.occurrenceId} = any(${ids})`, inArray(answers.state, [...interestedStates])),
      ),
      ofPerson: rowsWhere((id) => eq(answers.personId, id)),
      ofPersonAt: (personId: Id, ids: readonly Id[]) => own.execute({ personId, ids }),
      comingOfTeam(teamId: Id, now: Instant) {
        const coming = and(notOver(now), ofEntries(eq(entries.teamId, teamId)));
        return db
          .select()
          .from(answers)
          .where(sql`${answers.occurrenceId} in (select ${occurrences.id} from ${occurrences} where ${coming})`)
          .execute();
      },
    };
  });
}
