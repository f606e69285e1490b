import type { Profile } from '../../src/languages/profile.ts';

export const notebook: Profile = {
  name: 'notebook',
  aliases: ['jupyter notebook', 'jupyter-notebook'],
  detect: { extensions: ['ipynb'] },
  parser: { type: 'notebook' },
  isParsedWhole: true,
  cells: 'cells',

  blocks: ['cells|object|array'],
  declarations: ['pair'],
  keys: ['pair > key'],
  lists: ['cell'],
  literals: ['key|constant'],
  strings: ['string', 'code'],
  spelling: {
    'cell_type|cell_id|run_counter|outputs|attachments|cell_metadata': 'json-member',
    // A source may be one string or a list of them.
    'source_start|source_end': 'any-quote',
  },
  labels: {
    object: 'object',
    cell: 'cell',
    'source|source_start|source_end': 'source',
    cell_type: 'cell type',
    cell_id: 'cell id',
    run_counter: 'run counter',
    cell_metadata: 'metadata',
    last_semicolon: 'semicolon',
    'pair|cells_member': 'member',
  },
};
