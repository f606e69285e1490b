import { parsePythonJson } from '../../text/json.ts';
import { counted, shortened } from '../../text/wording.ts';

/** How much of an output is quoted: enough to recognise it, with room left for the rest of the cell's heading. */
const QUOTED_LENGTH = 40;

/** Keys of a cell's metadata that editors rewrite whenever it runs. */
const RUN_METADATA = /^(?:ExecuteTime|execution|executionInfo|outputId|colab|id|collapsed|scrolled|_uuid|_cell_guid)$/;

/** Base64 takes four characters for three bytes. */
export const sizeOfBase64 = (length: number): string => `${Math.max(1, Math.round((length * 3) / 4 / 1000))} kB`;

/**
 * Summarises one JSON member of a cell for the cell's heading, as `[3]` for `"execution_count": 3`. Empty if it is not
 * shown.
 */
export function summaryOf(kind: string, member: string): string {
  const [[key, value]] = Object.entries(parsePythonJson(`{${member}}`));
  if (kind === 'cell_type') return `%% ${value}`;
  if (kind === 'cell_id' || value === null) return '';
  if (kind === 'run_counter') return `[${value}]`;
  if (kind === 'outputs' && Array.isArray(value)) return outputsSummary(value);
  if (kind === 'attachments')
    return Object.keys(Object(value))
      .map((name) => `attachment ${name}`)
      .join(', ');
  if (key === 'collapsed') return '';
  const settings = key === 'metadata' ? Object.entries(Object(value)) : [[key, value] as const];
  return settings
    .filter(([name]) => !RUN_METADATA.test(name))
    .map(([name, setting]) => `${name}: ${shortened(JSON.stringify(setting), 2 * QUOTED_LENGTH)}`)
    .join(', ');
}

function outputsSummary(outputs: readonly unknown[]): string {
  if (!outputs.length) return '';
  const images = outputs.flatMap((output) => imageIn(Object(output)) ?? []);
  const [first] = images.length ? images : outputs.map((output) => firstLineOf(Object(output)));
  return outputs.length > 1 ? `${counted(outputs.length, 'output')}: ${first}, …` : `output: ${first}`;
}

/** Version 3 of the format has no `data`, and calls an image `png` or `jpeg`. */
type Output = Record<string, unknown>;

function imageIn(output: Output): string | undefined {
  const image = Object.entries(Object(output.data ?? output)).find(([type]) =>
    /^(?:image\/|png$|jpeg$|svg$)/.test(type),
  );
  return image && `${image[0]} (${sizeOfBase64([image[1]].flat().join('').length)})`;
}

function firstLineOf(output: Output): string {
  const text = output.ename ?? output.text ?? Object(output.data)['text/plain'];
  if (text === undefined) return Object.keys(Object(output.data)).at(0) ?? String(output.output_type);
  const [line, ...more] = [text].flat().join('').trim().split('\n', 2);
  return shortened(more.length ? `${line} …` : line, QUOTED_LENGTH);
}
