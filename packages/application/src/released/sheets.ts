import { productsSheet } from '../catalog/sheet/index.ts';
import { clientsSheet } from '../clients/sheet/index.ts';
import type { CatalogService } from '../contracts/catalog.ts';
import type { ClientsService } from '../contracts/clients.ts';
import type { PlacesService } from '../contracts/places.ts';
import type { TasksService } from '../contracts/tasks.ts';
import type { Sheet } from '../kernel/sheets/index.ts';
import { peopleSheet } from '../people/sheet/index.ts';
import type { Dependencies } from '../spreadsheets/dependencies.ts';
import { tasksSheet } from '../tasks/sheet.ts';

export interface WithOwners extends Omit<Dependencies, 'sheets'> {
  readonly catalog: CatalogService;
  readonly clients: ClientsService;
  readonly places: PlacesService;
  readonly tasks: TasksService;
}

export const sheets: Readonly<Record<string, Sheet<WithOwners>>> = {
  people: peopleSheet,
  tasks: tasksSheet,
  clients: clientsSheet,
  products: productsSheet,
};
