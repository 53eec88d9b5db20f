import { type Camp, newPicture, pictureBytes, picturePlace } from '@guildhall/application/contracts/camps';
import { maximumPictures } from '@guildhall/domain/camps';
import {
  type Action,
  action,
  anyone,
  confirmation,
  form,
  type Maybe,
  modal,
  type Outcome,
  orNotFound,
  type PageRoute,
  page,
  post,
  type Reader,
  redirect,
  type View,
  view,
} from '../kernel/index.ts';
import type { CampsAccess, Services } from './access.ts';
import { managePath } from './cells.ts';

interface Picture {
  readonly url: string;
  readonly alt: string;
  readonly actions: readonly Maybe<Action>[];
}

const galleryView = view<{ readonly pictures: readonly Picture[] }>('camps/gallery');
const albumView = view<{ readonly pictures: readonly Picture[]; readonly add: Maybe<Action> }>('camps/album');

type Owner = Pick<Camp, 'id' | 'name' | 'pictureIds'>;

const altOf = ({ t }: Reader, name: string, index: number): string => t('camp.pictureOf', { name, number: index + 1 });

/** For the public page. */
export function gallery(reader: Reader, { id, name, pictureIds = [] }: Owner): View[] {
  const pictures = pictureIds.map((pictureId, index) => ({
    url: `/camps/${id}/pictures/${pictureId}`,
    alt: altOf(reader, name, index),
    actions: [],
  }));
  return pictures.length > 0 ? [galleryView({ pictures })] : [];
}

/** For the leads, who order them. */
export function album(reader: Reader, { id, name, pictureIds = [] }: Owner): View {
  const { t } = reader;
  return albumView({
    add: pictureIds.length < maximumPictures && modal(t('camp.addPicture'), `/camps/${id}/album/new`, { icon: 'plus' }),
    pictures: pictureIds.map((pictureId, index) => {
      const [url, number] = [`/camps/${id}/album/${pictureId}`, index + 1];
      const look = (icon: string) => ({ icon, iconOnly: true, id: `${icon}-${pictureId}` });
      return {
        url,
        alt: altOf(reader, name, index),
        actions: [
          index > 0 && post(t('camp.picture.earlier', { number }), `${url}/earlier`, look('arrow-left')),
          number < pictureIds.length && post(t('camp.picture.later', { number }), `${url}/later`, look('arrow-right')),
          modal(t('camp.picture.remove', { number }), `${url}/remove`, look('trash')),
        ],
      };
    }),
  });
}

const webp = (content: string, isPublic: boolean): Outcome => ({
  file: { type: 'image/webp', content: Buffer.from(content, 'base64'), isPublic },
});

export function picturePages({ camps }: Services, access: CampsAccess): PageRoute[] {
  function numberOf({ pictureIds = [] }: Owner, pictureId: string): number {
    orNotFound(pictureIds.includes(pictureId), 'picture', pictureId);
    return pictureIds.indexOf(pictureId) + 1;
  }

  return [
    page('/camps/:id/pictures/:childId', anyone, async ({ params }) =>
      webp(await camps.getListedPicture(params.id, params.childId), true),
    ),

    page('/camps/:id/album/:childId', access.camp.manage, async ({ actor, params }, { id }) =>
      webp(await camps.seenBy(actor).getPicture(id, params.childId), false),
    ),

    form('/camps/:id/album/new', {
      access: access.camp.manage,
      entity: 'camp',
      schema: newPicture,
      uploadBytes: pictureBytes,
      describe: ({ t }, { id }) => ({
        title: t('camp.addPicture'),
        submit: t('form.add'),
        cancel: managePath(id),
        fields: { picture: { type: 'file', accept: 'image/jpeg,image/png,image/webp' } },
      }),
      async submit({ actor, t }, { id }, input) {
        await camps.addPicture(actor.id, id, input);
        return redirect(managePath(id), t('action.camp.pictureAdded'));
      },
    }),

    ...Object.entries({ earlier: -1, later: 1 }).map(([way, step]) =>
      action(`/camps/:id/album/:childId/${way}`, access.camp.manage, async ({ actor, params, t }, camp) => {
        const position = numberOf(camp, params.childId) + step;
        if (picturePlace.safeParse({ position }).success) {
          await camps.movePicture(actor.id, camp.id, params.childId, { position });
        }
        return t('action.camp.pictureMoved');
      }),
    ),

    confirmation('/camps/:id/album/:childId/remove', {
      access: access.camp.manage,
      describe: ({ t, params }, camp) => ({
        title: t('camp.picture.remove', { number: numberOf(camp, params.childId) }),
        intro: t('camp.removePictureIntro'),
        submit: t('form.delete'),
        cancel: managePath(camp.id),
      }),
      async submit({ actor, params, t }, { id }) {
        await camps.removePicture(actor.id, id, params.childId);
        return redirect(managePath(id), t('action.camp.pictureRemoved'));
      },
    }),
  ];
}
