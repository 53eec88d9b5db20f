import { addPicture, type Camp, placePicture } from '@guildhall/domain/camps';
import { type Id, NotFound } from '@guildhall/domain/kernel';
import { type CampsService, newPicture, picturePlace } from '../contracts/camps.ts';
import { type ActorId, type Occurrence, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { extrasOf } from './lookups.ts';

type UseCases = Pick<CampsService, `${'get' | 'getListed' | 'add' | 'move' | 'remove'}Picture`>;

function holding<Owner extends Pick<Camp, 'pictureIds'>>(owner: Owner, pictureId: Id): Owner {
  if (!owner.pictureIds?.includes(pictureId)) throw new NotFound('picture', pictureId);
  return owner;
}

export function pictureUseCases(dependencies: Dependencies, getListing: CampsService['getListing']): UseCases {
  const { camps, audit, newId, unitOfWork } = dependencies;

  async function read(owner: Pick<Camp, 'pictureIds'>, pictureId: Id): Promise<string> {
    holding(owner, pictureId);
    return (await extrasOf(dependencies).campPictures.get(pictureId)).content;
  }

  async function save(actorId: ActorId, camp: Camp, action: Occurrence['action']): Promise<Camp> {
    await audit.record({ actorId, action, subjectId: camp.id });
    return camps.update(camp);
  }

  return {
    getPicture: async (id, pictureId) => read(await camps.get(id), pictureId),
    getListedPicture: async (id, pictureId) => read(await getListing(id), pictureId),

    async addPicture(actorId, id, input) {
      const { pictures, campPictures } = extrasOf(dependencies);
      const { picture } = parse(newPicture, input);
      const content = await pictures.resize(picture.content, { size: 1600, fit: 'inside', field: 'picture' });
      return unitOfWork(async () => {
        const pictureId = newId();
        const camp = addPicture(await camps.lock(id), pictureId);
        await campPictures.insert({ id: pictureId, campId: camp.id, content });
        return save(actorId, camp, 'camp.pictureAdded');
      });
    },

    movePicture: (actorId, id, pictureId, input) =>
      unitOfWork(async () => {
        const { position } = parse(picturePlace, input);
        const camp = holding(await camps.lock(id), pictureId);
        return save(actorId, placePicture(camp, pictureId, position), 'camp.pictureMoved');
      }),

    removePicture: (actorId, id, pictureId) =>
      unitOfWork(async () => {
        const camp = holding(await camps.lock(id), pictureId);
        await extrasOf(dependencies).campPictures.purge(pictureId);
        return save(actorId, placePicture(camp, pictureId, null), 'camp.pictureRemoved');
      }),
  };
}
