import { givenDraft, lineOf, payee } from './given.ts';

export async function plant({ app, person, other, details: { name }, mention }) {
  for (const claimant of [person, other]) {
    const { id } = await givenDraft(app, claimant, { title: name }, { ...lineOf(100), description: name });
    await app.claims.submit(claimant.id, id, { ...payee, holder: name });
    await app.claims.reject(null, id, { reason: mention });
  }
}

export const unplanted = { 'A picture or a PDF, which goes with its claimant': ['claims.receipts.*'] };
