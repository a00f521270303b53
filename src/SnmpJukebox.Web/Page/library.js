import { change, inZone, mayControl, mayRequest } from './api.js';
import { byId, clock, element, iconButton, markCurrent, names, songCount, textButton } from './dom.js';
import { PagedList } from './list.js';

const typingPause = 120;
const noMusic = 'There is no music yet. Songs show here once a music folder has been scanned.';

// The views that lead to the one shown. A view is { title, lists, tools(), follows, empty }, and is refreshed on the event that it follows.
let trail = [];

const list = (path, row, empty) => new PagedList({ path: typeof path === 'string' ? () => path : path, row, empty });

const askButtons = (kind, id, name) => [
  mayControl() && iconButton('addNext', `Play ${name} next`, () => change('POST', inZone('/requests'), { kind, id, place: 'next' }, `${name} plays next.`)),
  mayRequest() && iconButton('add', `Add ${name}`, () => change('POST', inZone('/requests'), { kind, id }, `Added ${name}.`)),
];

const songRow = (song, details = [song.artist, song.album]) =>
  element('li', {}, names(song.title, details), element('span', { className: 'quiet' }, clock(song.length)), ...askButtons('song', song.id, song.title));

const songs = (path, empty) => list(path, song => songRow(song), empty);

const opener = (group, view) => names(group.name, [group.detail, songCount(group.songs)], 'button', { name: 'open', onclick: () => show([...trail, view()], true) });

function historyRow({ song, time, ending }) {
  const when = new Date(time).toLocaleString([], { weekday: 'short', hour: 'numeric', minute: '2-digit' });
  return song ? songRow(song, [when, song.artist, ending !== 'played' && ending]) : element('li', {}, names('A song whose file is away', [when]));
}

function groups(kind, title, empty = `No song is tagged with its ${kind}.`) {
  const follows = kind === 'playlist' ? 'playlists' : 'library';
  const row = group => element('li', {},
    opener(group, () => ({ title: group.name, follows, lists: [songs(`${kind}s/${group.id}/songs`, 'It has no songs.')], tools: () => askButtons(kind, group.id, group.name) })),
    kind === 'playlist' && !group.detail && mayControl()
      && iconButton('remove', `Delete ${group.name}`, () => confirm(`Delete the playlist ${group.name}?`) && change('DELETE', `playlists/${group.id}`)),
    ...askButtons(kind, group.id, group.name));
  return { title, follows, lists: [list(`${kind}s`, row, empty)] };
}

const folder = (id, title) => ({
  title,
  follows: 'library',
  empty: id === 0 ? noMusic : 'This folder has no songs.',
  lists: [list(`folders/${id}/folders`, inner => element('li', {}, opener(inner, () => folder(inner.id, inner.name)))), songs(`folders/${id}/songs`)],
});

const shelves = {
  New: () => ({ title: 'Recently added', follows: 'library', lists: [songs('recent', noMusic)] }),
  Artists: () => groups('artist', 'Artists'),
  Albums: () => groups('album', 'Albums'),
  Genres: () => groups('genre', 'Genres'),
  Years: () => groups('year', 'Years'),
  Folders: () => folder(0, 'Folders'),
  Playlists: () => groups('playlist', 'Playlists', 'There are no playlists. Save the queue as one, or put .m3u files among the music.'),
  Random: () => ({ title: 'Random picks', lists: [songs('random', noMusic)], tools: () => [textButton('Draw again', () => trail.at(-1).lists[0].refresh())] }),
  History: () => ({ title: 'History', follows: 'history', lists: [list(() => inZone('/history'), historyRow, 'Nothing has played yet.')] }),
};

async function show(views, takesFocus) {
  trail = views;
  const view = views.at(-1);
  await Promise.all(view.lists.map(each => each.refresh()));
  if (view !== trail.at(-1)) return;
  byId('library-heading').textContent = view.title;
  byId('back').replaceChildren(...trail.length > 1 ? [iconButton('left', 'Back', () => show(trail.slice(0, -1), true))] : []);
  byId('library-tools').replaceChildren(...view.tools?.().filter(Boolean) ?? []);
  byId('library-list').replaceChildren(...view.lists.map(each => each.element), ...view.empty ? [element('p', { className: 'empty if-no-rows' }, view.empty)] : []);
  if (takesFocus) byId('library-heading').focus();
}

const shelfButtons = Object.keys(shelves).map(name => textButton(name, event => openShelf(event.target), ''));
let shelf = shelfButtons[0];
let typing;

function openShelf(button) {
  clearTimeout(typing);
  byId('search').value = '';
  markCurrent(shelfButtons, shelf = button);
  show([shelves[button.textContent]()]);
}

function search() {
  const text = byId('search').value.trim();
  markCurrent(shelfButtons, text ? null : shelf);
  show([text
    ? { title: 'Matches', follows: 'library', lists: [songs(`search?q=${encodeURIComponent(text.toWellFormed())}`, `Nothing matches “${text}”. Try fewer words.`)] }
    : shelves[shelf.textContent]()]);
}

byId('shelves').append(...shelfButtons);
byId('search').oninput = () => {
  clearTimeout(typing);
  typing = setTimeout(search, typingPause);
};

export const resetLibrary = search;

export function refreshLibrary(event) {
  if (trail.at(-1)?.follows === event.type) trail.at(-1).lists.forEach(each => each.refresh());
}
