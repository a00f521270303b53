// The pieces of a list's rows.

import { element, quiet } from './dom.js';
import { icon } from './icons.js';
import { joined, shortened } from './words.js';

export const awayTitle = 'A song whose file is away';

// Without a picture it is a tile, in a colour of its own.
export function cover(songId, size = 96, iconName = 'music') {
  const tile = element('span', { className: 'cover' }, icon(iconName));
  tile.style.setProperty('--hue', ((songId ?? 0) * 47) % 360);
  tile.classList.toggle('blank', !songId);
  if (!songId) return tile;

  const picture = element('img', { alt: '', loading: 'lazy', draggable: false, src: `api/songs/${songId}/thumbnail?size=${size}` });
  picture.onerror = () => picture.remove();
  tile.append(picture);
  return tile;
}

export const names = (title, ...details) =>
  element('span', { className: 'names' }, element('b', {}, shortened(title)), joined(...details) && quiet(shortened(joined(...details))));

export const opener = (href, ...children) => element('a', { className: 'opener', href, draggable: false }, ...children);
