export * from './conditions-policy.ts';
export * from './endings.ts';
export { peopleMerge } from './merge.ts';
export * from './policy.ts';
export * from './ports.ts';
export * from './samples.ts';
export * from './service.ts';
export * from './sheet/index.ts';
