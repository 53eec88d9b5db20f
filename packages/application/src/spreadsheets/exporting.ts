import { RuleViolation } from '@guildhall/domain/kernel';
import { exportOptions, type Kind, limits, type Reach, type SpreadsheetsService } from '../contracts/spreadsheets.ts';
import { allRows, type Language, parse } from '../kernel/index.ts';
import type { Format, OpenSheet, OwnColumn } from '../kernel/sheets/index.ts';
import type { Dependencies } from './dependencies.ts';
import type { Cell } from './ports.ts';
import { everything, readingOf } from './reach.ts';

type Exports = Pick<SpreadsheetsService, 'exportAll' | 'exportRecords' | 'exportTable'>;

export function exporting(dependencies: Dependencies, kindOf: (kind: Kind) => OpenSheet): Exports {
  const { files, translate } = dependencies;

  async function tabulate(name: Kind, records: readonly object[], language: Language, reach: Reach): Promise<Cell[][]> {
    const kind = kindOf(name);
    const flattened = await kind.flatten(records, readingOf(dependencies, reach), language);
    const own = (await kind.ownColumns?.(translate)) ?? [];
    const described = ([field, format]: [string, Format]): OwnColumn => ({
      field,
      format,
      label: translate(language, `column.${name}.${field}`),
    });
    const further = Object.entries(kind.alternatives ?? {}).filter(
      ([field]) => field === 'deletedAt' || kind.exportedIfFilled?.includes(field),
    );
    const filled = [...further.map(described), ...own].filter(({ field }) =>
      flattened.some((values) => (values[field] ?? null) !== null),
    );
    const columns = [...Object.entries(kind.columns).map(described), ...filled];
    const rows = flattened.map((values) =>
      columns.map(({ field, format: { write } }) =>
        (values[field] ?? null) === null ? '' : write(values[field], language),
      ),
    );
    return [columns.map(({ label }) => label), ...rows];
  }

  async function exportTable(
    rows: readonly (readonly Cell[])[],
    options: unknown = {},
  ): ReturnType<typeof files.write> {
    const { format, language } = parse(exportOptions, options);
    return files.write(rows, format, (1.5).toLocaleString(language).charAt(1));
  }

  const exportRecords: Exports['exportRecords'] = async (kind, records, options = {}, reach = everything) =>
    exportTable(await tabulate(kind, records, parse(exportOptions, options).language, reach), options);

  return {
    exportTable,
    exportRecords,

    async exportAll(name, options, reach = everything, max = limits.rows) {
      const { list } = kindOf(name);
      const { total } = await list({ limit: 1, offset: 0, countUpTo: max + 1 }, readingOf(dependencies, everything));
      if (total > max) throw new RuleViolation('grid.tooManyRows', { params: { max } });
      return exportRecords(
        name,
        await allRows((paging) => list({ ...paging, countUpTo: 1 }, readingOf(dependencies, reach))),
        options,
        reach,
      );
    },
  };
}
