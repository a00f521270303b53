// What the library shows at each place. A shelf is { title, detail, picture, tools, lists, follows, empty, parent }.

import { change, inZone, read, withQuery } from './api.js';
import { element, iconButton, quiet, textButton } from './dom.js';
import { grip, moveByKeys } from './dragging.js';
import { PagedList } from './list.js';
import { createPlaylist, isStored, playlistChoices } from './playlists.js';
import { askButtons } from './requests.js';
import { go, linkTo } from './route.js';
import { awayTitle, cover, names, opener } from './rows.js';
import { mayControl } from './store.js';
import { browserTime, clock, counted, duration, joined } from './words.js';

const noMusic = 'There is no music yet. Songs show here once a music folder has been scanned.';

export const shelfLink = (...place) => linkTo('music', place, { pane: 'library' });

const list = (path, row, empty, more) => new PagedList({ path, row, empty, offsetName: 'offset', ...more });

const thing = (kind, group) => ({ kind, id: group.id, name: group.name });

function songButtons(song) {
  const ways = [
    song.albumId > 0 && ['Go to the album', () => go(shelfLink('albums', song.albumId))],
    song.artistId > 0 && ['Go to the artist', () => go(shelfLink('artists', song.artistId))],
  ];
  return [quiet(clock(song.length)), ...askButtons({ kind: 'song', id: song.id, name: song.title }, 1, ways)];
}

const songRow = song => element('li', {}, cover(song.cover), names(song.title, song.artist, song.album), songButtons(song));

function trackRow(album, song) {
  const number = album.discs > 1 ? `${Math.max(1, song.disc)}-${song.track}` : song.track;
  const place = element('span', { className: 'number quiet' }, song.track > 0 && `${song.side}${number}`);
  return element('li', {}, place, names(song.title, song.artist !== album.detail && song.artist), songButtons(song));
}

const groupRow = (kind, group, choices) =>
  element(
    'li',
    {},
    opener(shelfLink(`${kind}s`, group.id), cover(group.cover), names(group.name, group.detail, counted(group.songs, 'song'))),
    askButtons(thing(kind, group), group.songs, choices),
  );

const albumTile = album =>
  element('li', {}, opener(shelfLink('albums', album.id), cover(album.cover, 320), names(album.name, album.detail, album.year || '')));

const albumGrid = (path, empty, more) => list(path, albumTile, empty, { isGrid: true, size: 60, ...more });

function historyRow({ song, time, ending }) {
  const when = joined(browserTime(time), ending !== 'played' && ending);
  return song
    ? element('li', {}, cover(song.cover), names(song.title, song.artist, when), songButtons(song))
    : element('li', {}, cover(), names(awayTitle, when));
}

function entryRow(playlist, { index, position, song }, { total }) {
  const title = song?.title ?? awayTitle;
  const path = `playlists/${playlist.id}/entries/${index}`;
  const moveBy = rows => change('PATCH', path, { position: Math.min(total, Math.max(1, position + rows)) });
  const row = element(
    'li',
    {},
    grip(title, moveBy),
    names(title, song?.artist, song?.album),
    song && songButtons(song),
    iconButton('remove', `Remove ${title}`, () => change('DELETE', path)),
  );
  moveByKeys(row, moveBy);
  return row;
}

const describe = (kind, group, choices) => ({
  title: group.name,
  detail: joined(group.detail, group.year || '', counted(group.songs, 'song'), group.length > 0 && duration(group.length)),
  tools: askButtons(thing(kind, group), group.songs, choices),
  parent: [`${kind}s`],
});

async function album(id) {
  const group = await read(`albums/${id}`);
  return {
    ...describe('album', group),
    picture: cover(group.cover, 320),
    lists: [list(`albums/${id}/songs`, song => trackRow(group, song))],
  };
}

async function artist(id) {
  const albums = albumGrid(`artists/${id}/albums`, '', { title: 'Albums', offsetName: 'albums' });
  return {
    ...describe('artist', await read(`artists/${id}`)),
    lists: [albums, list(`artists/${id}/songs`, songRow, '', { title: 'Songs' })],
  };
}

const songsOf = kind => async id => ({ ...describe(kind, await read(`${kind}s/${id}`)), lists: [list(`${kind}s/${id}/songs`, songRow)] });

async function playlist(id) {
  const group = await read(`playlists/${id}`);
  const choices = playlistChoices(group, () => go(shelfLink('playlists')));
  const empty = 'It has no songs. Add some with the menu beside any song or album.';
  const songs =
    isStored(group) && mayControl()
      ? list(`playlists/${id}/entries`, (entry, page) => entryRow(group, entry, page), empty)
      : list(`playlists/${id}/songs`, songRow, 'It has no songs.');
  const shelf = describe('playlist', group, choices);
  const unmatched = group.unmatched > 0 && `${counted(group.unmatched, 'line')} not found`;
  return { ...shelf, detail: joined(shelf.detail, unmatched), follows: 'playlists', lists: [songs] };
}

async function folder(id = 0) {
  const group = await read(`folders/${id}`);
  const isTop = group.id === 0;
  return {
    ...describe('folder', group),
    title: isTop ? 'Folders' : group.name,
    parent: isTop ? null : ['folders', group.parent],
    empty: isTop ? noMusic : 'This folder has no songs.',
    lists: [
      list(`folders/${id}/folders`, inner => groupRow('folder', inner), '', { offsetName: 'folders' }),
      list(`folders/${id}/songs`, songRow),
    ],
  };
}

const groups = (kind, title) => ({
  title,
  lists: [list(`${kind}s`, group => groupRow(kind, group), `No song is tagged with its ${kind}.`)],
});

function playlists() {
  const empty = 'There are no playlists. Make one, or put .m3u files among the music.';
  const rows = list('playlists', group => groupRow('playlist', group, playlistChoices(group)), empty);
  return {
    title: 'Playlists',
    follows: 'playlists',
    tools: [mayControl() && textButton('New playlist', () => createPlaylist())],
    lists: [rows],
  };
}

function random() {
  const songs = list('random', songRow, noMusic);
  return { title: 'Random picks', follows: 'nothing', tools: [textButton('Draw again', () => songs.refresh())], lists: [songs] };
}

export function matches(text) {
  const query = { q: text.toWellFormed() };
  return {
    title: 'Matches',
    empty: `Nothing matches “${text}”. Try fewer words.`,
    lists: [
      list(withQuery('search/artists', query), group => groupRow('artist', group), '', {
        title: 'Artists',
        size: 3,
        offsetName: 'artists',
      }),
      list(withQuery('search/albums', query), group => groupRow('album', group), '', { title: 'Albums', size: 4, offsetName: 'albums' }),
      list(withQuery('search', query), songRow, '', { title: 'Songs' }),
    ],
  };
}

// By the first part of the place. `all` is the shelf itself, and `one` what opens from it.
export const shelves = {
  new: { name: 'New', all: () => ({ title: 'Recently added', lists: [list('recent', songRow, noMusic)] }) },
  albums: {
    name: 'Albums',
    all: () => ({ title: 'Albums', lists: [albumGrid('albums', 'No song is tagged with its album.')] }),
    one: album,
  },
  artists: { name: 'Artists', all: () => groups('artist', 'Artists'), one: artist },
  genres: { name: 'Genres', all: () => groups('genre', 'Genres'), one: songsOf('genre') },
  playlists: { name: 'Playlists', all: playlists, one: playlist },
  years: { name: 'Years', all: () => groups('year', 'Years'), one: songsOf('year') },
  folders: { name: 'Folders', all: folder, one: folder },
  random: { name: 'Random', all: random },
  history: {
    name: 'History',
    all: () => ({ title: 'History', follows: 'history', lists: [list(inZone('/history'), historyRow, 'Nothing has played yet.')] }),
  },
};
