export * from './codes.ts';
export * from './event.ts';
export * from './matching.ts';
export * from './participation.ts';
export * from './sales.ts';
export * from './sync.ts';
export * from './ticket.ts';
