/** Views and messages are read from `src`, whether the code runs from there or from `dist`. */
export const sources: URL = new URL('../../src/', import.meta.url);
