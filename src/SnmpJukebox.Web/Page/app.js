import { call, current, inZone, mayControl } from './api.js';
import { byId, markCurrent, setText } from './dom.js';
import { refreshLibrary, resetLibrary } from './library.js';
import { showZone } from './player.js';
import { refreshQueue, resetQueue } from './queue.js';

const retryPause = 1500;

// The stream sends at least once a second. A phone that has slept may never learn that it broke.
const longestQuiet = 6000;

let events;
let timer;
let session;

function connectIn(milliseconds) {
  clearTimeout(timer);
  timer = setTimeout(connect, milliseconds);
}

function lost() {
  setText('trouble', 'The jukebox does not answer. Trying again…');
  events?.close();
  connectIn(retryPause);
}

async function connect() {
  clearTimeout(timer);
  try {
    const before = JSON.stringify([session, current.zone]);
    showSession(await call('GET', 'session'));
    if (session.access !== 'none') showZones(await call('GET', 'zones'));
    events?.close();
    if (session.access === 'none') return;
    if (before !== JSON.stringify([session, current.zone])) [resetQueue, resetLibrary].forEach(reset => reset());
    if (!document.hidden) follow();
  } catch {
    lost();
  }
}

function follow() {
  events = new EventSource(`api/${inZone('/events')}`);
  events.onerror = lost;
  events.addEventListener('zone', event => {
    showZone(JSON.parse(event.data));
    connectIn(longestQuiet);
  });
  for (const name of ['queue', 'library']) events.addEventListener(name, refreshQueue);
  for (const name of ['library', 'playlists', 'history']) events.addEventListener(name, refreshLibrary);
}

// A browser has six connections for a site, over all its tabs, and each stream holds one.
function rest() {
  clearTimeout(timer);
  events?.close();
}

function showSession(latest) {
  session = latest;
  document.body.dataset.access = current.access = session.access;
  document.querySelector('main').hidden = byId('login-cancel').hidden = session.access === 'none';
  document.querySelectorAll('.control').forEach(control => control.disabled = !mayControl());
  byId('account').hidden = !session.hasAccounts;
  setText('account', session.name ? `Log out ${session.name}` : 'Log in');
  setText('trouble', '');
  if (session.access === 'none') byId('login').showModal();
}

// The zone is in the address, so that a room can have a link of its own.
function showZones(zones) {
  current.zone = (zones.find(zone => `#${zone.name.toLowerCase()}` === location.hash.toLowerCase()) ?? zones[0]).name;
  byId('zone').replaceChildren(...zones.map(zone => new Option(zone.name, zone.name, false, zone.name === current.zone)));
  byId('zone').hidden = zones.length === 1;
}

async function logIn(event) {
  event.preventDefault();
  try {
    await call('POST', 'session', Object.fromEntries(new FormData(event.target)));
    event.target.reset();
    setText('login-error', '');
    byId('login').close();
    connect();
  } catch (error) {
    setText('login-error', error.message);
  }
}

onhashchange = connect;
document.onvisibilitychange = () => document.hidden ? rest() : connect();
byId('zone').onchange = () => location.hash = byId('zone').value;
byId('account').onclick = () => session.name ? call('DELETE', 'session').then(connect, lost) : byId('login').showModal();
byId('login').onsubmit = logIn;
byId('login-cancel').onclick = () => byId('login').close();
byId('teach').onchange = () => byId('snmpset').hidden = !byId('teach').checked;
for (const button of byId('views').children) {
  button.onclick = () => {
    document.body.dataset.view = button.dataset.view;
    markCurrent(byId('views').children, button);
  };
}

connect();
