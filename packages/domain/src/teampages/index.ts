export * from './team-page.ts';
