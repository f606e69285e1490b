/** The text of the part of a `code` element that lies in a range, with each stand-in as what it stands for. */
function textIn(range, code) {
  const part = document.createRange();
  part.selectNodeContents(code);
  if (code.contains(range.startContainer)) part.setStart(range.startContainer, range.startOffset);
  if (code.contains(range.endContainer)) part.setEnd(range.endContainer, range.endOffset);
  const standIn = elementOf(part.commonAncestorContainer).closest('[data-text]');
  if (standIn && part.toString() === standIn.textContent) return JSON.parse(standIn.dataset.text);
  const content = part.cloneContents();
  for (const each of content.querySelectorAll('[data-text]')) {
    if (each.textContent) each.replaceWith(JSON.parse(each.dataset.text));
  }
  return content.textContent;
}

export const elementOf = (node) => (node instanceof Element ? node : node.parentElement);

/** Makes copied code the file's own text. `linesFor` gives the `code` elements that a selection may draw on. */
export function copyAsFileText(linesFor) {
  document.addEventListener('copy', (event) => {
    const selection = getSelection();
    if (selection.isCollapsed) return;
    // Firefox cuts a selection into several ranges at what cannot be selected.
    const range = selection.getRangeAt(0).cloneRange();
    const last = selection.getRangeAt(selection.rangeCount - 1);
    range.setEnd(last.endContainer, last.endOffset);
    const lines = [...linesFor(selection)].filter((code) => range.intersectsNode(code));
    if (lines.length === 0) return;
    event.clipboardData.setData('text/plain', lines.map((code) => textIn(range, code)).join('\n'));
    event.preventDefault();
  });
}
