export const unplanted = { 'Keys, hashes, names of roles and of browsers': ['factors.*'] };
