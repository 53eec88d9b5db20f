import { allRows, createEvents } from '@guildhall/application/kernel';
import { createTicketsService } from '@guildhall/application/tickets';
import { createVault, newId } from '@guildhall/infrastructure/kernel';
import { ticketsPorts } from '@guildhall/infrastructure/tickets';
import { startBoxOffice } from '../../../infrastructure/test/support/box-office/index.ts';
import { test as base } from '../support/app.ts';

export const vendors = ['pretix', 'ticketTailor'];

export const givenEvent = (app, fields) =>
  app.tickets.createEvent(null, { name: 'Fest', year: 2030, endsOn: '2030-07-14', ...fields });

export const connect = (app, { id }, { vendor, account }, changes) =>
  app.tickets[vendor === 'pretix' ? 'connectPretix' : 'connectTicketTailor'](null, id, { ...account, ...changes });

/** The service on the same tables, which notes its pauses instead of taking them, and soon gives up on an answer. */
function impatient(app, pauses) {
  const { database, clock, stores } = app.guildhall;
  const patience = { timeoutMs: 1000, pause: async (milliseconds) => void pauses.push(milliseconds) };
  const ports = ticketsPorts({ database, stores, vault: createVault(['a key for tests']) }, patience);
  const jobs = { ...app.guildhall.jobs, handle() {}, every() {} };
  return createTicketsService({ ...app, ...ports, clock, newId, jobs, events: createEvents() });
}

export const test = base.extend({
  /** Gives an event that is connected to a fake of that vendor. */
  async selling({ app, clock }, use) {
    const offices = [];
    await use(async (vendor, fields) => {
      const [office, event, pauses] = [await startBoxOffice(vendor, clock.now), await givenEvent(app, fields), []];
      offices.push(office);
      await connect(app, event, office);
      const tickets = impatient(app, pauses);
      function sync(cause = 'poll') {
        clock.advance({ minutes: 1 });
        return tickets.sync(event.id, cause);
      }
      return { office, event, pauses, tickets, sync, rows: () => allRows((paging) => tickets.list(event.id, paging)) };
    });
    await Promise.all(offices.map((office) => office.close()));
  },
});

export const csv = (text) => ({ file: { name: 'attendees.csv', content: Buffer.from(text).toString('base64') } });
