export * from './checks.ts';
export * from './conditions-policy.ts';
export * from './merge.ts';
export * from './policy.ts';
export * from './ports.ts';
export * from './samples.ts';
export * from './service.ts';
export * from './sheet.ts';
