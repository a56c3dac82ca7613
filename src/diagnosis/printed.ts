import type { Bank } from '../documents.js';
import { precisionOf } from './precision.js';
import { filtersOf, mapFilters, type Table, tableOf } from './table.js';

/** A library's table, each tap with the error of its printed digits as in a file, or else with that of its number type. */
export function printedTable(bank: Bank, roundoff?: number): Table {
  const table = tableOf(bank, roundoff);
  const filters = filtersOf(table);
  const { errors } = precisionOf(filters.map(({ taps }) => ({ values: taps })));
  return mapFilters(table, (filter) => ({
    ...filter,
    errors: filter.errors.map((stored, n) => Math.max(stored, errors[filters.indexOf(filter)][n])),
  }));
}
