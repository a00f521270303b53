// Makes a list one stop of the Tab key. The arrows move from row to row, and among a row's controls.

const controlsIn = parent => [...parent.querySelectorAll('a[href], button:enabled')];

function makeTheStop(list, control) {
  for (const other of list.querySelectorAll('a[href], button, li')) other.tabIndex = -1;
  if (control) control.tabIndex = 0;
}

// In a grid, down is a whole line further on.
function rowsInALine(rows) {
  const second = rows.findIndex(row => row.offsetTop !== rows[0].offsetTop);
  return second < 0 ? rows.length : second;
}

function targetOf(key, list, row) {
  const rows = [...list.querySelectorAll('li')].filter(each => each === row || controlsIn(each).length > 0);
  const all = controlsIn(list);
  const place = all.indexOf(document.activeElement);
  const alike = other => other && (controlsIn(other).find(control => control.name === document.activeElement.name) ?? controlsIn(other)[0]);
  const step = list.matches('.grid') ? rowsInALine(rows) : 1;
  switch (key) {
    case 'ArrowDown':
      return alike(rows[rows.indexOf(row) + step]);
    case 'ArrowUp':
      return alike(rows[rows.indexOf(row) - step]);
    case 'ArrowRight':
      return place < 0 ? controlsIn(row)[0] : all[place + 1];
    case 'ArrowLeft':
      return all[place - 1];
    case 'Home':
      return all[0];
    case 'End':
      return alike(rows.at(-1));
    default:
      return null;
  }
}

export function rove(list, first = controlsIn(list)[0]) {
  makeTheStop(list, first);
  list.addEventListener('focusin', event => makeTheStop(list, event.target));
  list.addEventListener('keydown', event => {
    const target = event.altKey ? null : targetOf(event.key, list, event.target.closest('li'));
    if (!target) return;
    event.preventDefault();
    target.focus();
  });
  return list;
}

// Draws anew, and the keyboard follows its control. If that has gone it waits on the nearest row, where Enter does nothing.
export function redraw(parent, draw) {
  const focused = document.activeElement;
  const rows = () => [...parent.querySelectorAll('li, .pager')];
  const place = rows().findIndex(row => row.contains(focused));
  const key = rows()[place]?.dataset.key;
  draw();
  if (place < 0) return;

  const nearestFirst = [...rows().entries()]
    .sort(([one], [other]) => Math.abs(one - place) - Math.abs(other - place))
    .map(([, row]) => row);
  const same = nearestFirst.find(row => row.dataset.key === key);
  const control = same && controlsIn(same).find(each => each.name === focused.name);
  const resting = same ?? nearestFirst[0] ?? parent.closest('section').querySelector('h2');
  if (!control && resting.tabIndex < 0) resting.tabIndex = -1;
  (control ?? resting).focus({ preventScroll: true });
}
