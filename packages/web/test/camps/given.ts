/** A camp with private details, and a season for 2030 that has been through these moves. */
export async function givenCamp({ camps }, lead, { moves = [], ...fields } = {}) {
  const camp = await camps.register(lead.id, lead.id, { name: 'Tea House', contact: 'Ring 555 0100', ...fields });
  let season = await camps.applyForSeason(lead.id, camp.id, { year: 2030, size: 777, needs: 'A generator' });
  for (const move of moves) season = await camps.moveSeason(null, season.id, move);
  return { camp, season };
}
