export * from '../released/setup.ts';
export * from './service.ts';
