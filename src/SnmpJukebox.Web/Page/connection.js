// Keeps the store in step with the agent, through one stream of events.

import { read } from './api.js';
import { byId, setText } from './dom.js';
import { emit, store } from './store.js';

const retryPause = 1500;

// The stream sends at least once a second. A phone that has slept may never learn that it broke.
const longestQuiet = 6000;

const changes = ['queue', 'history', 'playlists', 'library', 'announcements', 'messages', 'schedule', 'stations'];

let stream;
let timer;

function connectIn(milliseconds) {
  clearTimeout(timer);
  timer = setTimeout(connect, milliseconds);
}

function lose() {
  setText(byId('trouble'), 'The jukebox does not answer. Trying again…');
  stream?.close();
  connectIn(retryPause);
}

function follow() {
  stream = new EventSource('api/events');
  stream.onerror = lose;
  stream.addEventListener('zones', event => {
    store.zones = JSON.parse(event.data);
    emit('zones');
    connectIn(longestQuiet);
  });
  for (const name of changes) stream.addEventListener(name, event => emit(name, JSON.parse(event.data)));
}

// A browser has six connections for a site, over all its tabs, and each stream holds one.
function rest() {
  clearTimeout(timer);
  stream?.close();
}

export async function connect() {
  clearTimeout(timer);
  try {
    const session = await read('session');
    store.zones = session.access === 'none' ? [] : await read('zones');
    store.session = session;
  } catch {
    lose();
    return;
  }

  stream?.close();
  setText(byId('trouble'), '');
  emit('connected');
  if (store.zones.length > 0 && !document.hidden) follow();
}

document.addEventListener('visibilitychange', () => (document.hidden ? rest() : connect()));
