import { type Id, InvalidInput, type Role, RuleViolation, roleNames } from '@guildhall/domain/kernel';
import { type Assignment, end, grant, isLasting, type Phase, phaseOf } from '@guildhall/domain/roles';
import { entrustmentsWanted, isActive, type Person } from '../contracts/people.ts';
import { ending, type Assignment as NamedAssignment, type RolesService, roleSchemas } from '../contracts/roles.ts';
import { type ActorId, byCode, byId, byText, endings, heedEndings, pageFrom, parse } from '../kernel/index.ts';
import { custodyOf } from './custody.ts';
import type { Dependencies } from './dependencies.ts';
import { rolesEndings } from './endings.ts';
import { proposalUseCases } from './proposals.ts';

export function createRolesService(dependencies: Dependencies): RolesService {
  const { assignments, announcedEnds, audit, people, clock, newId, unitOfWork, events, jobs, offered } = dependencies;
  const { assignmentQuery, newAssignment } = roleSchemas(offered?.allRoles);
  const rolesOn = async (): Promise<readonly Role[]> => (await offered?.roles()) ?? roleNames;

  async function rolesIn(personId: Id, wanted: readonly Phase[]): Promise<Role[]> {
    const own = await assignments.ofPerson(personId);
    return own.filter((each) => wanted.includes(phaseOf(each, clock.now()))).map(({ role }) => role);
  }

  async function lastingAdmins(candidates: readonly Assignment[]): Promise<Person[]> {
    const lasting = candidates.filter((each) => each.role === 'Admin' && isLasting(each, clock.now()));
    return (await people.getByIds(lasting.map(({ personId }) => personId))).filter(isActive);
  }

  // The lock makes two Admins who remove each other take turns, so that the second sees what the first did.
  async function expectAnotherAdmin(leavingId: Id): Promise<void> {
    const others = (await assignments.lockRole('Admin')).filter(({ personId }) => personId !== leavingId);
    const staying = (await lastingAdmins(others)).filter(({ erasureDueAt }) => erasureDueAt === null);
    if (staying.length === 0) throw new RuleViolation('role.lastAdmin');
  }

  async function named(assignment: Assignment): Promise<NamedAssignment> {
    const { name } = await people.get(assignment.personId, { includeDeleted: true });
    return { ...assignment, name, phase: phaseOf(assignment, clock.now()) };
  }

  async function expectNotLastAdmin(personId: Id): Promise<void> {
    if ((await rolesIn(personId, ['current'])).includes('Admin')) await expectAnotherAdmin(personId);
  }

  async function announceEnd(actorId: ActorId, { id, personId, role }: Assignment): Promise<void> {
    const isNews = (await announcedEnds?.claim(id, clock.now())) ?? true;
    if (isNews) await events.publish(endings.roleEnded, { actorId, personId, role });
  }

  async function announceEnds(): Promise<void> {
    if (!announcedEnds) return;
    const announced = byId(await announcedEnds.all());
    const due = (await assignments.all()).filter(
      (each) => !announced.has(each.id) && phaseOf(each, clock.now()) === 'ended',
    );
    for (const assignment of due) await unitOfWork(() => announceEnd(null, assignment));
  }

  const holders: RolesService['holders'] = async (wanted) => {
    const now = clock.now();
    const held = (await assignments.all()).filter(
      (each) => wanted.includes(each.role) && phaseOf(each, now) === 'current',
    );
    return [...new Set(held.map(({ personId }) => personId))];
  };

  const grantRole: RolesService['grant'] = (actorId, input) =>
    unitOfWork(async () => {
      const { personId, role, startsAt = clock.now(), endsAt = null, reason } = parse(newAssignment, input);
      if (!(await rolesOn()).includes(role)) throw new InvalidInput([{ field: 'role', code: 'role.switchedOff' }]);
      await people.expectActive([personId], 'personId');
      const assignment = await assignments.insert(grant(newId(), { personId, role, startsAt, endsAt }));
      const after = { startsAt, endsAt };
      await audit.record({
        actorId,
        action: 'person.roleGranted',
        subjectId: personId,
        facts: { role },
        after,
        reason,
      });
      return named(assignment);
    });

  const { involving, ...proposalCases } = proposalUseCases(dependencies, { grant: grantRole, holders });
  heedEndings(events, rolesEndings, { ...proposalCases, involving, expectNotLastAdmin });
  events.subscribe(entrustmentsWanted, async ({ personId, give }) => {
    if ((await involving(personId)).length > 0) give([{ kind: 'proposedRole' }]);
  });
  jobs.every('roles-ends', 5, announceEnds);

  return {
    ...proposalCases,
    custodyOf: (personId) => custodyOf(dependencies, personId),
    async heldBy(personId) {
      const held = await rolesIn(personId, ['current']);
      const on = held.length > 0 ? await rolesOn() : [];
      return held.filter((role) => on.includes(role));
    },
    heldOrDue: (personId) => rolesIn(personId, ['current', 'upcoming']),
    holders,
    expectNotLastAdmin,
    announceEnds,
    hasAdmin: async () => (await lastingAdmins(await assignments.all())).length > 0,
    get: async (id) => named(await assignments.get(id)),

    async list(input = {}) {
      const { personId, ...query } = parse(assignmentQuery, input);
      const found = await (personId ? assignments.ofPerson(personId) : assignments.all());
      const present = byId(await people.getByIds(found.map((each) => each.personId)));
      const [now, on] = [clock.now(), await rolesOn()];
      const rows = found
        .filter((each) => on.includes(each.role))
        .flatMap((each) => {
          const holder = present.get(each.personId);
          return holder ? { ...each, name: holder.name, phase: phaseOf(each, now) } : [];
        });
      return pageFrom(rows, query, {
        filters: { role: (row, role) => row.role === role, phase: (row, phase) => row.phase === phase },
        text: (row) => row.name,
        sorts: {
          name: byText((row) => row.name, query.language),
          role: byCode((row) => row.role),
          startsAt: byCode((row) => row.startsAt),
        },
      });
    },

    grant: grantRole,

    end: (actorId, id, input = {}) =>
      unitOfWork(async () => {
        const { reason } = parse(ending, input);
        const before = await assignments.get(id);
        const { personId, role } = before;
        if (role === 'Admin' && phaseOf(before, clock.now()) === 'current') await expectAnotherAdmin(personId);
        const after = await assignments.update(end(before, clock.now()));
        const facts = { role };
        await audit.record({ actorId, action: 'person.roleEnded', subjectId: personId, facts, before, after, reason });
        await announceEnd(actorId, after);
        return named(after);
      }),

    exportPersonalData: async (personId) => ({
      assignments: await assignments.ofPerson(personId),
      proposals: await involving(personId),
    }),

    async erasePersonalData({ personId, terms }) {
      await dependencies.proposals?.mask(terms);
      const live = (await assignments.ofPerson(personId)).filter((each) => phaseOf(each, clock.now()) !== 'ended');
      for (const assignment of live) await assignments.update(end(assignment, clock.now()));
    },
  };
}
