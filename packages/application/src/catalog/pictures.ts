import { RuleViolation } from '@guildhall/domain/kernel';
import { type CatalogService, pictureUpload } from '../contracts/catalog.ts';
import { parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

type Picturing = Pick<CatalogService, 'getPicture' | 'setPicture' | 'removePicture'>;

export function picturing({ products, productPictures, pictures, audit, unitOfWork }: Dependencies): Picturing {
  return {
    getPicture: async (id) => (await productPictures.get(id)).content,

    async setPicture(actorId, id, input) {
      const { picture } = parse(pictureUpload, input);
      const content = await pictures.resize(picture.content, { size: 800, fit: 'inside', field: 'picture' });
      return unitOfWork(async () => {
        const product = await products.update({ ...(await products.get(id)), hasPicture: true });
        await productPictures.upsert({ productId: id, content });
        await audit.record({ actorId, action: 'product.pictureSet', subjectId: id });
        return product;
      });
    },

    removePicture: (actorId, id) =>
      unitOfWork(async () => {
        const before = await products.get(id);
        if (!before.hasPicture) throw new RuleViolation('product.noPicture');
        const product = await products.update({ ...before, hasPicture: false });
        await productPictures.purge(id);
        await audit.record({ actorId, action: 'product.pictureRemoved', subjectId: id });
        return product;
      }),
  };
}
