// Builds elements. Text only ever goes in as text.

import { icon } from './icons.js';

export const byId = id => document.getElementById(id);

// A child that is false, null or empty is left out, so that a condition can stand in its place.
const present = children => children.flat().filter(child => child || child === 0);

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...present(children));
  return made;
}

export const fill = (parent, ...children) => parent.replaceChildren(...present(children));

export const box = (className, ...children) => element('div', { className }, ...children);

export const quiet = (...children) => element('span', { className: 'quiet' }, ...children);

// The name lets a list find the same button again when it is drawn anew.
export const iconButton = (name, label, onclick, properties, ...children) =>
  element(
    'button',
    { type: 'button', className: 'icon', name, title: label, ariaLabel: label, onclick, ...properties },
    icon(name),
    ...children,
  );

export const textButton = (text, onclick, className = 'plain', properties = {}) =>
  element('button', { type: 'button', className, onclick, ...properties }, text);

export function relabel(button, iconName, label) {
  if (button.title === label) return;
  button.title = label;
  button.ariaLabel = label;
  button.replaceChildren(icon(iconName));
}

export const heading = (title, ...tools) => box('heading', element('h2', { tabIndex: -1 }, title), box('tools', ...tools));

export const card = (title, tools, ...children) =>
  element('section', { className: 'card', ariaLabel: title }, heading(title, ...tools), ...children);

export const badge = (text, mood = '') => element('span', { className: `badge ${mood}` }, text);

// A screen reader reads a live region out whenever it is written to.
export function setText(target, text) {
  if (target.textContent !== text) target.textContent = text;
}
