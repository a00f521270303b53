// The address holds the zone, the view and the place in it, as in #cafe/music/albums/12?offset=60.
// So Back, a reload and a bookmark all work, and a room can have a link of its own: #cafe.

import { emit, store } from './store.js';

const scrollPause = 150;

let scrollTimer;

function decoded(part) {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

export function currentRoute() {
  const [path, query] = location.hash.slice(1).split('?');
  const [zone, view, ...place] = path.split('/').map(decoded);
  return { zone, view, place, values: Object.fromEntries(new URLSearchParams(query)) };
}

export function linkTo(view, place = [], values = {}, zone = store.zoneName) {
  const path = [zone, view, ...place].map(encodeURIComponent).join('/');
  const query = new URLSearchParams(Object.entries(values).filter(([, value]) => value)).toString();
  return query ? `#${path}?${query}` : `#${path}`;
}

// The present place, with some values changed.
export function linkWith(values) {
  const route = currentRoute();
  return linkTo(route.view, route.place, { ...route.values, ...values });
}

export function go(link) {
  saveScroll();
  location.hash = link;
}

// For a change that Back should not stop at, such as another letter in a search.
export function replace(link) {
  history.replaceState(null, '', link);
  emit('route');
}

function saveScroll() {
  clearTimeout(scrollTimer);
  const scrollers = [...document.querySelectorAll('[data-scroller]')].filter(scroller => scroller.offsetParent);
  const scroll = Object.fromEntries(scrollers.map(scroller => [scroller.dataset.scroller, scroller.scrollTop]));
  history.replaceState({ scroll }, '');
}

export function scroller(name, target) {
  target.dataset.scroller = name;
  return target;
}

// Call it when the content is there.
export function restoreScroll(content) {
  const target = content.closest('[data-scroller]');
  if (target) target.scrollTop = history.state?.scroll?.[target.dataset.scroller] ?? 0;
}

function saveScrollSoon() {
  clearTimeout(scrollTimer);
  scrollTimer = setTimeout(saveScroll, scrollPause);
}

addEventListener('scroll', saveScrollSoon, { capture: true });
addEventListener('click', event => event.target.closest('a') && saveScroll(), { capture: true });
addEventListener('hashchange', () => {
  clearTimeout(scrollTimer);
  emit('route');
});
