// Labelled controls.

import { element, quiet } from './dom.js';

export const field = (label, control, hint) =>
  element('label', { className: 'field' }, element('span', {}, label), control, hint && quiet(hint));

export const textField = (label, properties, hint) => field(label, element('input', { autocomplete: 'off', ...properties }), hint);

// An option is [value, text]; a group of them is [title, options].
export function options(entries) {
  const make = ([value, content]) =>
    Array.isArray(content) ? content.length > 0 && element('optgroup', { label: value }, options(content)) : new Option(content, value);
  return entries.map(make);
}

export function select(entries, value, properties = {}) {
  const made = element('select', properties, options(entries));
  made.value = value;
  return made;
}

export const tick = (label, properties) =>
  element('label', { className: 'tick' }, element('input', { type: 'checkbox', ...properties }), element('span', {}, label));

export const ticks = (legend, ...children) => element('fieldset', { className: 'ticks' }, element('legend', {}, legend), ...children);

// While a person moves a slider, and until the agent has heard of it, the agent's value must not pull it back.
export function slider(label, { min = 0, max = 100, step = 1, spell = String, ariaLabel = label }, send) {
  const input = element('input', { type: 'range', min, max, step, ariaLabel });
  const number = element('span', { ariaHidden: 'true' });
  const showNumber = () => {
    number.textContent = spell(input.valueAsNumber);
    input.ariaValueText = number.textContent;
  };
  let isMoving = false;
  const release = () => (isMoving = false);
  input.oninput = () => {
    isMoving = true;
    showNumber();
  };
  input.onchange = () => send(input.valueAsNumber).then(release);
  for (const name of ['blur', 'pointercancel', 'pointerleave']) input.addEventListener(name, release);

  function show(value) {
    if (isMoving) return;
    input.value = value;
    showNumber();
  }

  return { element: element('label', { className: 'slider' }, element('span', {}, label), input, number), input, show };
}

// A select that follows the agent. It is set only when the value changes, since that would close its open list.
export function liveSelect(entries, send) {
  const control = select(entries, '');
  let shown;
  control.onchange = async () => {
    if (!(await send(control.value))) control.value = shown;
  };

  function show(value) {
    if (value === shown) return;
    shown = value;
    control.value = value;
  }

  function setEntries(latest) {
    control.replaceChildren(...options(latest).filter(Boolean));
    control.value = shown;
  }

  return { element: control, show, setEntries };
}
