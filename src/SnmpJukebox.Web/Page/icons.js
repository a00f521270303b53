const paths = {
  play: 'M8 5v14l11-7z',
  pause: 'M8 5v14M16 5v14',
  stop: 'M6 6h12v12H6z',
  next: 'M6 6v12l9-6zM18 6v12',
  previous: 'M18 6v12l-9-6zM6 6v12',
  mute: 'M3 9v6h4l5 4V5L7 9zM16 9l5 6M21 9l-5 6',
  repeat: 'M4 11V7h15l-3-3M20 13v4H5l3 3',
  repeatOne: 'M4 11V7h15l-3-3M20 13v4H5l3 3M12 11v2',
  add: 'M12 5v14M5 12h14',
  remove: 'M7 7l10 10M17 7 7 17',
  more: 'M11.5 5h1v1h-1zM11.5 11.5h1v1h-1zM11.5 18h1v1h-1z',
  grip: 'M6 9h12M6 15h12',
  left: 'M14 6l-6 6 6 6',
  right: 'M10 6l6 6-6 6',
  vote: 'M12 19l-7-7a4.2 4.2 0 0 1 7-5 4.2 4.2 0 0 1 7 5z',
  edit: 'M5 19l1-4L16 5l3 3L9 18zM14 7l3 3',
  lock: 'M6 11h12v9H6zM9 11V8a3 3 0 0 1 6 0v3',
  overview: 'M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h6v6h-6z',
  music: 'M9 17V6l10-2v11M9 17a2.5 2.5 0 1 1-5 0 2.5 2.5 0 0 1 5 0M19 15a2.5 2.5 0 1 1-5 0 2.5 2.5 0 0 1 5 0',
  announce: 'M4 10v4h4l10 5V5L8 10zM8 14l1 5M21 11v2',
  week: 'M4 6h16v14H4zM4 10h16M8 3v4M16 3v4',
  report: 'M5 20V11M12 20V4M19 20v-6',
  settings: 'M4 7h9M17 7h3M4 17h3M11 17h9M15 4v6M9 14v6',
};

export function svg(tag, attributes, ...children) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export const icon = name => svg('svg', { class: 'glyph', viewBox: '0 0 24 24', 'aria-hidden': 'true' }, svg('path', { d: paths[name] }));
