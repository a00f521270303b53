// The frame: it shows the view that the address names, among those that the visitor may use.

import { followAccount } from './account.js';
import { announceView } from './announce.js';
import { tell } from './api.js';
import { connect } from './connection.js';
import { byId, element, fill, setText } from './dom.js';
import { followEmergencies } from './emergencies.js';
import { guestView } from './guest.js';
import { icon } from './icons.js';
import { musicView } from './music.js';
import { overview } from './overview.js';
import { reportView } from './report.js';
import { currentRoute, go, linkTo } from './route.js';
import { settingsView } from './settings.js';
import { followSmallPlayer } from './small-player.js';
import { listen, mayControl, store } from './store.js';
import { weekView } from './week.js';

const isStaff = () => mayControl() || Boolean(store.session.name);

// `create` takes a signal that ends when the view goes, and gives its element.
const views = {
  overview: { title: 'Overview', create: overview, isOffered: isStaff, isOfEveryZone: true },
  music: { title: 'Music', create: signal => (mayControl() ? musicView(signal) : guestView(signal)), isOffered: () => true },
  announce: { title: 'Announce', create: announceView, isOffered: () => store.session.mayAnnounce, isOfEveryZone: true },
  week: { title: 'Week', create: weekView, isOffered: isStaff },
  report: { title: 'Report', create: reportView, isOffered: mayControl, isOfEveryZone: true },
  settings: { title: 'Settings', create: settingsView, isOffered: mayControl },
};

const main = document.querySelector('main');
let shown = { key: '', life: new AbortController() };

function chooseZone(name) {
  const named = store.zones.find(zone => zone.name.toLowerCase() === name.toLowerCase());
  if (name && !named) tell(`There is no zone called ${name} here.`);
  store.zoneName = (named ?? store.zones[0]).name;
}

function chooseView(route) {
  if (Object.hasOwn(views, route.view) && views[route.view].isOffered()) return route.view;
  const startsWithOverview = !route.zone && store.zones.length > 1 && isStaff();
  return startsWithOverview ? 'overview' : 'music';
}

function showHeader(current) {
  const offered = Object.entries(views).filter(([, view]) => view.isOffered());
  const link = ([name, view]) =>
    element('a', { href: linkTo(name), ariaCurrent: name === current ? 'page' : null }, icon(name), view.title);
  fill(byId('views'), offered.map(link));
  byId('views').hidden = offered.length === 1;

  fill(
    byId('zone'),
    store.zones.map(zone => new Option(zone.name, zone.name, false, zone.name === store.zoneName)),
  );
  byId('zone').hidden = store.zones.length === 1 || views[current].isOfEveryZone === true;
  byId('zone').onchange = () => go(linkTo(current, currentRoute().place, currentRoute().values, byId('zone').value));
  document.title = `${views[current].title} · ${store.session.site}`;
}

function replaceView(key, create) {
  const hadFocus = main.contains(document.activeElement) || byId('views').contains(document.activeElement);
  shown.life.abort();
  shown = { key, life: new AbortController() };
  fill(main, create(shown.life.signal));
  if (hadFocus) main.focus();
}

function showRoute() {
  setText(byId('site'), store.session.site);
  if (store.zones.length === 0) {
    byId('views').hidden = true;
    byId('zone').hidden = true;
    replaceView('', () => []);
    return;
  }

  const route = currentRoute();
  chooseZone(route.zone);
  const name = chooseView(route);
  if (route.view !== name || route.zone !== store.zoneName) history.replaceState(history.state, '', linkTo(name));

  // A view follows the rest of the address by itself.
  const key = JSON.stringify([name, store.zoneName, store.session, store.zones.map(zone => zone.name)]);
  if (key === shown.key) return;
  document.body.dataset.view = name;
  replaceView(key, views[name].create);
  showHeader(name);
}

function focusSearch(event) {
  const isTyping = event.target.matches('textarea, select, input:not([type="range"], [type="checkbox"], [type="radio"])');
  if (event.key !== '/' || event.ctrlKey || event.metaKey || isTyping || document.querySelector('dialog[open]')) return;
  event.preventDefault();
  if (!byId('search')?.offsetParent) {
    go(linkTo('music', [], { pane: 'library' }));
    addEventListener('hashchange', () => byId('search')?.focus(), { once: true });
  }
  byId('search')?.focus();
}

function skipToContent(event) {
  event.preventDefault();
  const search = byId('search');
  (search?.offsetParent ? search : main).focus();
}

listen('connected route', showRoute);
followAccount();
followEmergencies();
followSmallPlayer();
addEventListener('keydown', focusSearch);
byId('skip').onclick = skipToContent;
connect();
