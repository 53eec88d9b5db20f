export const fileOf = (content, options) => ({
  file: { name: 'codes', content: Buffer.from(content).toString('base64') },
  ...options,
});

/** An active campaign with the codes `C001`, `C002` and so on. */
export async function activeCampaign({ campaigns }, count, fields) {
  const { id } = await campaigns.create(null, { name: 'Tickets', ...fields });
  const values = Array.from({ length: count }, (_, index) => `C${String(index + 1).padStart(3, '0')}`);
  await campaigns.addCodes(null, id, { values });
  return campaigns.activate(null, id);
}
