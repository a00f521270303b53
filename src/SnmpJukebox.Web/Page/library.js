// The search box, and the shelf that the address names.

import { box, element, fill, quiet } from './dom.js';
import { icon } from './icons.js';
import { currentRoute, go, linkTo, replace, restoreScroll } from './route.js';
import { rove } from './roving.js';
import { matches, shelfLink, shelves } from './shelves.js';
import { listen } from './store.js';
import { shortened } from './words.js';

const typingPause = 120;

function searchBox() {
  const input = element('input', {
    id: 'search',
    type: 'search',
    ariaLabel: 'Search',
    placeholder: 'Search songs, artists, albums',
    maxLength: 255,
    autocomplete: 'off',
  });
  let timer;
  input.oninput = () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (!input.isConnected) return;
      const { place, values } = currentRoute();
      const move = values.q ? replace : go;
      move(linkTo('music', place, { pane: 'library', q: input.value.trim() }));
    }, typingPause);
  };
  return input;
}

function shelfChips(current) {
  const chips = Object.entries(shelves).map(([key, { name }]) =>
    element('a', { href: shelfLink(key), ariaCurrent: key === current ? 'true' : null }, name),
  );
  return rove(
    element(
      'ul',
      {},
      chips.map(chip => element('li', {}, chip)),
    ),
    chips.find(chip => chip.ariaCurrent),
  );
}

function shelfHeading({ title, detail, picture, tools, parent }) {
  const up = parent && element('a', { className: 'icon', href: shelfLink(...parent), ariaLabel: 'Up', title: 'Up' }, icon('left'));
  const titles = box('titles', element('h2', { id: 'library-heading', tabIndex: -1 }, shortened(title)), detail && quiet(detail));
  return box('heading', up, picture, titles, box('tools', tools ?? []));
}

async function load(key, id, text) {
  try {
    if (text) return matches(text);
    return await (id && shelves[key].one ? shelves[key].one(encodeURIComponent(id)) : shelves[key].all());
  } catch (error) {
    return { title: 'Not here', empty: error.message, lists: [], parent: [key] };
  }
}

export function library(signal) {
  const search = searchBox();
  const chips = element('nav', { className: 'chips', ariaLabel: 'Browse' });
  const content = box('shelf');
  let shown = { address: null };
  let latestHeading = 0;

  function wanted() {
    const {
      place: [key, id],
      values,
    } = currentRoute();
    return [Object.hasOwn(shelves, key) ? key : 'new', id, values.q];
  }

  function draw(shelf, key, text) {
    const wasOnChips = chips.contains(document.activeElement);
    const wasInContent = content.contains(document.activeElement);
    fill(chips, shelfChips(text ? null : key));
    fill(
      content,
      shelfHeading(shelf),
      shelf.lists.map(list => list.element),
      shelf.empty && element('p', { className: 'empty if-no-rows' }, shelf.empty),
    );
    restoreScroll(content);
    if (wasOnChips) chips.querySelector('[aria-current]')?.focus();
    if (wasInContent) content.querySelector('h2').focus({ preventScroll: true });
  }

  async function show() {
    const [key, id, text] = wanted();
    const address = JSON.stringify([key, id, text]);
    if (address === shown.address || signal.aborted) return;
    const mine = { address, shelf: null, missed: new Set() };
    shown = mine;
    if (search.value.trim() !== (text ?? '') && !isBeingTyped()) search.value = text ?? '';

    const shelf = await load(key, id, text);
    await Promise.all(shelf.lists.map(list => list.refresh()));
    if (shown !== mine) return;
    mine.shelf = shelf;
    draw(shelf, key, text);
    mine.missed.forEach(follow);
  }

  // The address lags behind the box while a person types.
  const isBeingTyped = () => document.activeElement === search && Boolean(wanted()[2]) && search.value !== '';

  async function refreshHeading() {
    const mine = shown;
    if (!mine.shelf.detail) return;
    const ticket = ++latestHeading;
    const latest = shelfHeading(await load(...wanted()));
    const head = content.querySelector('.heading');
    if (shown !== mine || ticket !== latestHeading || latest.isEqualNode(head)) return;
    const hadFocus = head.contains(document.activeElement);
    head.replaceWith(latest);
    if (hadFocus) latest.querySelector('h2').focus({ preventScroll: true });
  }

  // A shelf that is still loading may have been read before the change, so it is told afterwards.
  function follow(change) {
    if (!shown.shelf) {
      shown.missed.add(change);
      return;
    }

    const isOfRows = change === (shown.shelf.follows ?? 'library');
    if (!isOfRows && change !== 'allowance') return;
    shown.shelf.lists.forEach(list => (isOfRows ? list.refresh() : list.drawAgain()));
    refreshHeading();
  }

  for (const change of ['library', 'playlists', 'history', 'allowance']) listen(change, () => follow(change), signal);
  listen('route', show, signal);
  show();
  return element('section', { id: 'library', className: 'card', ariaLabel: 'Library' }, search, chips, content);
}
