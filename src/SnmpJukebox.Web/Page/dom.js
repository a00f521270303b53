// Builds elements. Text only ever goes in as text.

const iconPaths = {
  play: 'M8 5v14l11-7z',
  pause: 'M8 5v14M16 5v14',
  stop: 'M6 6h12v12H6z',
  next: 'M6 6v12l9-6zM18 6v12',
  previous: 'M18 6v12l-9-6zM6 6v12',
  mute: 'M3 9v6h4l5 4V5L7 9zM16 9l5 6M21 9l-5 6',
  repeat: 'M4 11V7h15l-3-3M20 13v4H5l3 3',
  repeatOne: 'M4 11V7h15l-3-3M20 13v4H5l3 3M12 11v2',
  add: 'M12 5v14M5 12h14',
  addNext: 'M4 7h10M4 13h16M4 19h16M18 4l3 3-3 3',
  remove: 'M7 7l10 10M17 7 7 17',
  up: 'M7 14l5-5 5 5',
  down: 'M7 10l5 5 5-5',
  left: 'M14 6l-6 6 6 6',
  right: 'M10 6l6 6-6 6',
  vote: 'M12 19l-7-7a4.2 4.2 0 0 1 7-5 4.2 4.2 0 0 1 7 5z',
};

export const byId = id => document.getElementById(id);

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(Boolean));
  return made;
}

export function icon(name) {
  const [svg, path] = ['svg', 'path'].map(tag => document.createElementNS('http://www.w3.org/2000/svg', tag));
  path.setAttribute('d', iconPaths[name]);
  svg.ariaHidden = 'true';
  svg.append(path);
  return svg;
}

// The name lets a list find the same button again when it is drawn anew.
export const iconButton = (name, label, onclick, properties, ...children) =>
  element('button', { className: 'icon', name, title: label, ariaLabel: label, onclick, ...properties }, icon(name), ...children);

export const textButton = (text, onclick, className = 'plain') => element('button', { className, onclick }, text);

export const names = (first, details, tag = 'span', properties = {}) =>
  element(tag, { className: 'names', ...properties }, element('b', {}, first), element('span', { className: 'quiet' }, details.filter(Boolean).join(' · ')));

// A screen reader reads a live region out whenever it is written to.
export function setText(id, text) {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

export function markCurrent(buttons, current) {
  for (const button of buttons) button.ariaCurrent = String(button === current);
}

export function clock(time) {
  const seconds = Math.round(time);
  const two = number => String(Math.floor(number) % 60).padStart(2, '0');
  return seconds >= 3600 ? `${Math.floor(seconds / 3600)}:${two(seconds / 60)}:${two(seconds)}` : `${Math.floor(seconds / 60)}:${two(seconds)}`;
}

export const songCount = count => `${count.toLocaleString()} ${count === 1 ? 'song' : 'songs'}`;
