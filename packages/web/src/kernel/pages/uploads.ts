import multipart from '@fastify/multipart';
import type { FastifyInstance } from 'fastify';
import { maximumBodyBytes } from '../limits.ts';

/**
 * Reads a form with files into the same flat values as any other: a file `picture` becomes `picture.name` and, in
 * base64, `picture.content`. Only a route that raises its body limit takes one.
 */
export async function acceptUploads(app: FastifyInstance): Promise<void> {
  await app.register(multipart, { throwFileSizeLimit: false });
  app.addHook('preValidation', async (request) => {
    if (!request.isMultipart()) return;
    const fileSize = request.routeOptions.config.uploadBytes ?? 0;
    const values: Record<string, string | string[]> = Object.create(null);
    const limits = {
      fileSize: fileSize + 1,
      files: fileSize > 0 ? 1 : 0,
      fields: 200,
      fieldSize: maximumBodyBytes / 4,
    };
    for await (const part of request.parts({ limits })) {
      if (part.type === 'field') {
        const earlier = values[part.fieldname];
        values[part.fieldname] = earlier === undefined ? String(part.value) : [earlier, String(part.value)].flat();
      } else if (part.filename) {
        // One byte over the limit is kept, so that the contract refuses the file by its field and nothing typed is lost.
        values[`${part.fieldname}.content`] = (await part.toBuffer()).toString('base64');
        values[`${part.fieldname}.name`] = part.filename;
      } else part.file.resume();
    }
    request.body = values;
  });
}
