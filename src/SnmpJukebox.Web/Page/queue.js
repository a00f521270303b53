// The zone's queue, for someone who may arrange it.

import { call, change, changeZone, inZone } from './api.js';
import { confirmFirst, offer } from './dialogs.js';
import { box, element, iconButton, quiet, setText } from './dom.js';
import { grip, moveByKeys } from './dragging.js';
import { field, liveSelect } from './fields.js';
import { PagedList } from './list.js';
import { addToPlaylist, askName } from './playlists.js';
import { restoreScroll } from './route.js';
import { awayTitle, cover, names } from './rows.js';
import { currentZone, followZone, listen, mayRequest, store } from './store.js';
import { counted, duration } from './words.js';

const firstWaiting = 2;

const titleOf = entry => entry.song?.title ?? awayTitle;

export const removeButton = entry =>
  iconButton('remove', `Remove ${titleOf(entry)}`, () => change('DELETE', inZone(`/queue/${entry.index}`)));

// A vote means something only where votes order the queue.
export function voteButton(entry) {
  if (currentZone().order !== 'votes' || !entry.takesVotes || !mayRequest()) return null;
  const vote = () => change('POST', inZone('/requests'), { id: entry.song?.id, place: entry.hasMyVote ? 'unvote' : 'vote' });
  return iconButton(
    'vote',
    `Vote for ${titleOf(entry)}, which has ${entry.votes}`,
    vote,
    { ariaPressed: String(entry.hasMyVote) },
    entry.votes,
  );
}

// Calls `refresh` whenever the queue's rows would be drawn differently.
export function followQueue(refresh, signal) {
  let order;
  listen('queue', zone => zone === store.zoneName && refresh(false), signal);
  listen('library', () => refresh(false), signal);
  followZone(zone => {
    if (order && zone.order !== order) refresh(true);
    order = zone.order;
  }, signal);
}

function row(entry, { total }) {
  const title = titleOf(entry);
  const label = names(title, entry.song?.artist, entry.requester && `for ${entry.isMine ? 'you' : entry.requester}`);
  if (entry.position < firstWaiting) return element('li', { className: 'playing' }, cover(entry.song?.cover), label, removeButton(entry));

  const moveTo = position =>
    change('PATCH', inZone(`/queue/${entry.index}`), { position: Math.min(total, Math.max(firstWaiting, position)) });
  const moveBy = rows => moveTo(entry.position + rows);
  const choices = [
    ['Play next', () => moveTo(firstWaiting)],
    ['Move up', () => moveBy(-1)],
    ['Move down', () => moveBy(1)],
    ['Move to the end', () => moveTo(total)],
    entry.song && ['Add to a playlist', () => addToPlaylist({ kind: 'song', id: entry.song.id, name: title })],
  ];
  const more = iconButton('more', `More for ${title}`, () => offer(title, choices));
  const made = element('li', {}, grip(title, moveBy), cover(entry.song?.cover), label, voteButton(entry), more, removeButton(entry));
  moveByKeys(made, moveBy);
  return made;
}

function offerChoices() {
  const act = action => () => change('PATCH', inZone('/queue'), { action });
  const clear = (title, sentence, action) => [
    title,
    () => confirmFirst(title, sentence, 'Clear', () => call('PATCH', inZone('/queue'), { action })),
  ];
  offer('The queue', [
    ['Shuffle', act('shuffle')],
    ['Shuffle, keeping albums together', act('shuffleAlbums')],
    ['Save as a playlist', () => askName('Save the queue as a playlist', 'Save', name => call('POST', inZone('/playlists'), { name }))],
    clear('Clear what is waiting', 'The song that plays goes on.', 'clearWaiting'),
    clear('Clear everything', 'The song that plays ends too.', 'clear'),
  ]);
}

export function queue(signal) {
  const empty = 'The queue is empty. Songs that you add from the library show here.';
  const list = new PagedList({ path: inZone('/queue'), row, empty, offsetName: 'queue' });
  const length = quiet();
  const order = liveSelect(
    [
      ['fifo', 'as asked'],
      ['votes', 'by votes'],
      ['fair', 'taking turns'],
    ],
    value => changeZone({ order: value }),
  );
  followZone(zone => {
    setText(length, zone.queueLength > 0 ? `${counted(zone.queueLength, 'song')} · ${duration(zone.queueSeconds)}` : '');
    order.show(zone.order);
  }, signal);
  followQueue(isStale => list.refresh(isStale), signal);
  list.refresh().then(() => restoreScroll(list.element));

  const tools = box('tools', field('Order', order.element), iconButton('more', 'More for the queue', offerChoices));
  const head = box('heading', box('titles', element('h2', { tabIndex: -1 }, 'Queue'), length), tools);
  return element('section', { id: 'queue', className: 'card', ariaLabel: 'Queue' }, head, list.element);
}
