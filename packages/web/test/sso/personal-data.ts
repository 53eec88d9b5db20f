export const unplanted = { "An Admin's settings, and the provider's own id for someone": ['sso.*'] };
