// Moving a row by its grip: with a mouse, a finger, or the arrow keys while Alt is held.

import { iconButton } from './dom.js';

const edge = 48;
const scrollStep = 12;

function scrollNearEdge(row, y) {
  const scroller = row.closest('[data-scroller]');
  const bounds = scroller.getBoundingClientRect();
  if (y < bounds.top + edge) scroller.scrollTop -= scrollStep;
  if (y > bounds.bottom - edge) scroller.scrollTop += scrollStep;
}

function drag(event, drop) {
  const grip = event.currentTarget;
  const row = grip.closest('li');
  const list = row.parentElement;
  const rows = [...list.children].filter(each => each.querySelector('[name="grip"]'));
  let target = row;

  grip.setPointerCapture(event.pointerId);
  row.classList.add('dragged');
  grip.onpointermove = ({ clientY }) => {
    scrollNearEdge(row, clientY);
    target.classList.remove('drop-before', 'drop-after');
    target = rows.find(each => clientY < each.getBoundingClientRect().bottom) ?? rows.at(-1);
    if (target !== row) target.classList.add(rows.indexOf(target) < rows.indexOf(row) ? 'drop-before' : 'drop-after');
  };
  grip.onpointerup = () => target !== row && drop(rows.indexOf(target) - rows.indexOf(row));
  grip.onlostpointercapture = () => {
    grip.onpointermove = null;
    grip.onpointerup = null;
    target.classList.remove('drop-before', 'drop-after');
    row.classList.remove('dragged');
    list.dispatchEvent(new Event('dropped', { bubbles: true }));
  };
}

// `moveBy` gets a number of rows, which is below zero for up.
export function grip(title, moveBy) {
  const button = iconButton('grip', `Move ${title}`, null, {
    title: 'Drag, or press Alt with an arrow key',
    ariaKeyShortcuts: 'Alt+ArrowUp Alt+ArrowDown',
  });
  button.onpointerdown = event => event.button === 0 && drag(event, moveBy);
  return button;
}

export function moveByKeys(row, moveBy) {
  row.addEventListener('keydown', event => {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!event.altKey || !step) return;
    event.preventDefault();
    moveBy(step);
  });
}
