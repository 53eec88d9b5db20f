import { checklistModule } from '../../checklist/index.ts';
import { defineDomain } from '../domain.ts';

export const checklist = defineDomain({ name: 'checklist', feature: 'checklist', web: checklistModule });
