export const IMAGE = `iVBORw0KGgo${'AAAB3x9Q'.repeat(400)}`;

const lines = (text) => text.split(/(?<=\n)/).filter(Boolean);

export const code = (source, run = null, outputs = []) => ({
  cell_type: 'code',
  execution_count: run,
  metadata: {},
  outputs,
  source: lines(source),
});

export const prose = (source) => ({ cell_type: 'markdown', metadata: {}, source: lines(source) });

export const plot = (image = IMAGE) => ({ data: { 'image/png': image }, metadata: {}, output_type: 'display_data' });

export const printed = (text) => ({ name: 'stdout', output_type: 'stream', text: lines(text) });

/** As Jupyter saves it. */
export const notebook = (...cells) =>
  `${JSON.stringify({ cells, metadata: {}, nbformat: 4, nbformat_minor: 4 }, null, 1)}\n`;
