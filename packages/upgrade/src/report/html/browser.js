// The review page's filters and keys. The page can be read without them.
const files = [...document.querySelectorAll('.file')];
const [path, step, shown] = ['path', 'step', 'shown'].map((id) => document.getElementById(id));

function filter() {
  const words = path.value.toLowerCase().split(/\s+/);
  for (const file of files) {
    const name = file.dataset.path.toLowerCase();
    const hasStep = step.value === '' || file.dataset.steps.split(' ').includes(step.value);
    file.hidden = !hasStep || !words.every((word) => name.includes(word));
  }
  shown.value = `${files.filter((file) => !file.hidden).length} of ${files.length} files`;
}

function moveFocus(offset) {
  const visible = files.filter((file) => !file.hidden);
  const current = visible.indexOf(document.activeElement.closest('.file'));
  const next = visible[Math.max(0, current + offset)];
  next?.querySelector('summary').focus({ preventScroll: true });
  next?.scrollIntoView();
}

function followLink({ target }) {
  const link = target.closest('a');
  if (!link) return;
  path.value = '';
  step.value = link.dataset.step ?? '';
  filter();
}

function pressKey(event) {
  const isTyping = event.target.matches('input, select');
  if (isTyping && (event.key === 'Enter' || event.key === 'Escape')) event.target.blur();
  if (isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
  const action = { '/': () => path.focus(), j: () => moveFocus(1), k: () => moveFocus(-1) }[
    event.key
  ];
  if (!action) return;
  event.preventDefault();
  action();
}

if (files.length > 0) {
  document.addEventListener('input', filter);
  document.addEventListener('click', followLink);
  document.addEventListener('keydown', pressKey);
  filter();
}
