import type { Instant, LocalDate } from '@guildhall/domain/kernel';
import { hasEnded } from '@guildhall/domain/shifts';
import { Temporal } from 'temporal-polyfill';
import { eventCopy, newShift, type ShiftsService, type StaffingService } from '../../contracts/shifts.ts';
import { addToDate, byId, localDateTimeOf, parse } from '../../kernel/index.ts';
import { addShifts } from '../planning.ts';
import { momentOf } from '../series.ts';
import type { Staffing } from './dependencies.ts';

export function copyingUseCases(
  dependencies: Staffing,
  core: ShiftsService,
): Pick<StaffingService, 'copyEvent' | 'createMany'> {
  const { shiftEvents, rotas, shifts, teams, clock, unitOfWork } = dependencies;

  return {
    createMany: (actorId, rotaId, inputs) =>
      unitOfWork(() =>
        addShifts(dependencies, actorId, rotaId, () =>
          inputs.map((input) => ({ notes: null, ...parse(newShift, input) })),
        ),
      ),

    copyEvent: (actorId, id, input, except) =>
      unitOfWork(async () => {
        const { name, startsOn } = parse(eventCopy, input);
        const { id: _, version: __, ...original } = await shiftEvents.get(id);
        const { timeZone, buildStartsOn, strikeEndsOn, opensAt } = original;
        const { days } = Temporal.PlainDate.from(original.startsOn).until(startsOn);
        const onDay = (date: LocalDate): LocalDate => addToDate(date, { days });
        const atTime = (instant: Instant): Instant =>
          momentOf(Temporal.PlainDateTime.from(localDateTimeOf(instant, timeZone)).add({ days }), timeZone);

        const copy = await core.createEvent(actorId, {
          ...original,
          name,
          startsOn,
          endsOn: onDay(original.endsOn),
          buildStartsOn: buildStartsOn && onDay(buildStartsOn),
          strikeEndsOn: strikeEndsOn && onDay(strikeEndsOn),
          opensAt: opensAt && atTime(opensAt),
        });
        const all = await rotas.ofEvent(id);
        const liveTeams = byId(await teams.getByIds(all.map(({ teamId }) => teamId)));
        for (const { id: rotaId, eventId: _event, version: _version, ...fields } of all) {
          if (except.includes(fields.teamId) || !liveTeams.has(fields.teamId)) continue;
          const rota = await core.createRota(actorId, copy.id, fields);
          const moved = (await shifts.ofRotas([rotaId])).map(
            ({ title, notes, minimum, maximum, qualificationIds, startsAt, endsAt }) => ({
              ...{ title, notes, minimum, maximum, qualificationIds },
              startsAt: atTime(startsAt),
              endsAt: atTime(endsAt),
            }),
          );
          await addShifts(dependencies, actorId, rota.id, () =>
            moved.filter((each) => each.startsAt < each.endsAt && !hasEnded(each, clock.now())),
          );
        }
        return copy;
      }),
  };
}
