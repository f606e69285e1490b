const main = document.querySelector('main');
const card = document.querySelector('aside');
const legend = [...document.querySelectorAll('.legend button')];
const [hoverStyle, authorStyle] = [0, 1].map(() => document.head.appendChild(document.createElement('style')));

/** Between the card and what it tells of, or the window's edge. */
const GAP = 8;

let shownCommit;

function showCard(owned) {
  const commit = owned && document.getElementById(`commit-${owned.dataset.commit}`);
  card.hidden = !commit;
  if (commit !== shownCommit) {
    if (shownCommit) shownCommit.hidden = true;
    if (commit) commit.hidden = false;
    shownCommit = commit;
    hoverStyle.textContent = commit ? `code .c${owned.dataset.commit} { box-shadow: inset 0 -2px var(--strong) }` : '';
  }
  if (!commit) return;
  document.getElementById('story').textContent = owned.dataset.story ?? '';
  const { left, top, bottom } = owned.getBoundingClientRect();
  const fitsBelow = bottom + GAP + card.offsetHeight < window.innerHeight;
  card.style.top = `${fitsBelow ? bottom + GAP : top - GAP - card.offsetHeight}px`;
  card.style.left = `${Math.max(GAP, Math.min(left, window.innerWidth - card.offsetWidth - GAP))}px`;
}

/** Fades all but one author's code; a second press brings it back. */
function toggleAuthor(pressed) {
  const isOn = pressed.ariaPressed === 'false';
  for (const button of legend) button.ariaPressed = String(isOn && button === pressed);
  const commits = [...card.querySelectorAll(`[data-author="${pressed.value}"]`)];
  const kept = commits.map(({ id }) => `.c${id.replace('commit-', '')}`).join(',');
  authorStyle.textContent = isOn ? `main code [data-commit]:not(${kept}) { opacity: 0.35; background: none }` : '';
}

for (const type of ['mouseover', 'focusin']) {
  document.addEventListener(type, ({ target }) => showCard(target.closest('[data-commit]')));
}
document.addEventListener('scroll', () => showCard(null));
document.querySelector('fieldset').addEventListener('change', ({ target }) => {
  main.dataset.tint = target.value;
});
for (const button of legend) button.addEventListener('click', () => toggleAuthor(button));
