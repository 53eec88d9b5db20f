export * from '../released/setup.ts';
export * from './policy.ts';
export * from './service.ts';
