export * from './campaign.ts';
export * from './code.ts';
