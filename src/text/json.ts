const STRING_OR_CONSTANT = /"[^"\\]*(?:\\.[^"\\]*)*"|NaN|-?Infinity/g;

/** Reads JSON as Python writes it, which may have `NaN` and `Infinity`. Those are returned as strings. */
export function parsePythonJson(text: string) {
  try {
    return JSON.parse(text);
  } catch {
    return JSON.parse(text.replace(STRING_OR_CONSTANT, (found) => (found[0] === '"' ? found : `"${found}"`)));
  }
}
