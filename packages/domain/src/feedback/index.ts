export * from './page.ts';
export * from './report.ts';
