import type { CalendarPorts } from '@guildhall/application/calendar';
import type { Adapters } from '../kernel/index.ts';
import { daysOf } from './recurrence.ts';
import { answerRepository, entryRepository, occurrenceRepository } from './repository.ts';

export function calendarPorts({ database }: Adapters): CalendarPorts {
  return {
    entries: entryRepository(database),
    occurrences: occurrenceRepository(database),
    answers: answerRepository(database),
    daysOf,
  };
}
