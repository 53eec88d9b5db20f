export * from './profile.ts';
export * from './qualification.ts';
