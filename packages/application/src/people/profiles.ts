import { expectVersion, type Id, NotFound } from '@guildhall/domain/kernel';
import { type Admission, addAddress, arrangeAddresses, create, edit, type Person } from '@guildhall/domain/people';
import type { Occurrence } from '../contracts/audit.ts';
import {
  addressChoice,
  audienceChoice,
  newPerson,
  newPicture,
  type PeopleService,
  personChanges,
} from '../contracts/people.ts';
import { type ActorId, audited, byId, field, parse } from '../kernel/index.ts';
import { claimAddresses } from './address-claims.ts';
import type { Dependencies } from './dependencies.ts';
import { redirectHouseholds } from './households.ts';

type UseCases = Pick<
  PeopleService,
  | 'create'
  | 'createMany'
  | 'register'
  | 'update'
  | 'updateMany'
  | 'setAudiences'
  | 'addVerifiedAddress'
  | 'arrangeAddresses'
  | 'getPicture'
  | 'setPicture'
  | 'removePicture'
>;

/** What is said about a person, and to whom. */
export function profileUseCases(dependencies: Dependencies): UseCases {
  const { people, portraits, pictures, audit, clock, newId, unitOfWork } = dependencies;

  const add = (actorId: ActorId, inputs: readonly unknown[], admission: Admission): Promise<readonly Person[]> =>
    unitOfWork(async () => {
      const now = clock.now();
      const added = await people.insertMany(
        inputs.map((input) => ({ ...create(newId(), parse(newPerson, input), now), admission })),
      );
      await claimAddresses(dependencies, added);
      await audit.recordMany(
        added.map(({ id }) =>
          admission === 'new'
            ? { actorId: id, action: 'person.signedUp', effect: 'created', subjectId: id }
            : { actorId, action: 'person.created', subjectId: id },
        ),
      );
      return added;
    });

  const updateMany: UseCases['updateMany'] = (actorId, updates) =>
    unitOfWork(async () => {
      const stored = byId(await people.getByIds(updates.map(({ id }) => id)));
      const saved = await audited(people, dependencies).updateMany(
        stored,
        updates.map(({ id, changes: input }) => {
          const { version, ...changes } = parse(personChanges, input);
          const before = stored.get(id);
          if (!before) throw new NotFound('person', id);
          expectVersion(before, version);
          return edit(before, changes);
        }),
        { actorId, action: 'person.updated' },
      );
      await claimAddresses(
        dependencies,
        saved.filter(({ id, email }) => email !== stored.get(id)?.email),
      );
      await redirectHouseholds(
        dependencies,
        saved.map((after) => [stored.get(after.id) ?? after, after]),
      );
      return saved;
    });

  const change = (
    actorId: ActorId,
    id: Id,
    action: Occurrence['action'],
    how: (person: Person) => Person | Promise<Person>,
  ): Promise<Person> =>
    unitOfWork(async () => {
      const before = await people.get(id);
      const person = await people.update(await how(before));
      await redirectHouseholds(dependencies, [[before, person]]);
      await claimAddresses(dependencies, [person]);
      await audit.record({ actorId, action, subjectId: id });
      return person;
    });

  return {
    create: async (actorId, input) => (await add(actorId, [input], 'admitted'))[0] as Person,
    createMany: (actorId, inputs) => add(actorId, inputs, 'admitted'),
    register: async (input) => (await add(null, [input], 'new'))[0] as Person,
    update: async (actorId, id, changes) => (await updateMany(actorId, [{ id, changes }]))[0] as Person,
    updateMany,

    setAudiences: (actorId, id, choice) =>
      change(actorId, id, 'person.audiencesChanged', (person) => ({
        ...person,
        audiences: parse(audienceChoice, choice),
      })),
    addVerifiedAddress: (id, address) =>
      change(id, id, 'person.addressesChanged', (person) => addAddress(person, parse(field.email, address))),
    arrangeAddresses: (actorId, id, choice) =>
      change(actorId, id, 'person.addressesChanged', (person) =>
        arrangeAddresses(person, parse(addressChoice, choice)),
      ),

    getPicture: async (id) => (await portraits.get(id)).content,

    async setPicture(actorId, id, input) {
      const content = await pictures.resize(parse(newPicture, input).picture.content, {
        size: 256,
        fit: 'cover',
        field: 'picture',
      });
      return change(actorId, id, 'person.pictureChanged', async (person) => {
        await portraits.upsert({ id, content });
        return { ...person, pictureId: newId() };
      });
    },

    removePicture: (actorId, id) =>
      change(actorId, id, 'person.pictureChanged', async (person) => {
        await portraits.purge(id);
        return { ...person, pictureId: null };
      }),
  };
}
