import type { Profile } from '../../src/languages/profile.ts';

export const csv: Profile = {
  name: 'csv',
  detect: { extensions: ['csv', 'tsv', 'psv'] },
  parser: { type: 'table' },
  // The separator and the columns are found from all rows.
  isParsedWhole: true,
  labels: { row: 'row', cell: 'cell', separator: 'separator' },
};
