export * from './camp.ts';
export * from './enquiry.ts';
export * from './season.ts';
export * from './settings.ts';
