// The choice of what a zone plays when its queue is empty.

import { changeZone, readAll, refresher } from './api.js';
import { field, liveSelect } from './fields.js';
import { listen } from './store.js';
import { capitalised } from './words.js';

const kinds = ['station', 'playlist', 'genre'];

const idField = kind => `autoplay${capitalised(kind)}`;

// Groups of options, each with the value "kind:" and what `keyOf` gives.
export async function readSources(keyOf) {
  const lists = await Promise.all(kinds.map(kind => readAll(`${kind}s`)));
  return kinds.map((kind, place) => [`${capitalised(kind)}s`, lists[place].map(item => [`${kind}:${keyOf(item)}`, item.name])]);
}

function send(value) {
  const [kind, id] = value.split(':');
  return changeZone(id ? { autoplay: kind, [idField(kind)]: Number(id) } : { autoplay: kind });
}

export function autoplayChoice(signal) {
  const always = [
    ['off', 'Nothing'],
    ['library', 'The whole library'],
  ];
  const choice = liveSelect(always, send);
  const refresh = refresher(
    () => readSources(item => item.id),
    sources => choice.setEntries([...always, ...sources]),
  );
  listen('library playlists stations', refresh, signal);
  refresh();

  const show = zone => choice.show(kinds.includes(zone.autoplay) ? `${zone.autoplay}:${zone[idField(zone.autoplay)]}` : zone.autoplay);
  return { element: field('When the queue is empty, play', choice.element), show };
}
