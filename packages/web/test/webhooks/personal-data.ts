export const unplanted = { "An Admin's settings, ids and codes": ['webhooks.*'] };
