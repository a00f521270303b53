// For someone who may look, and perhaps ask: what plays, what is next, and a search. It has no control that they cannot use.

import { inZone, read, refresher } from './api.js';
import { box, card, element, fill, setText } from './dom.js';
import { library } from './library.js';
import { PagedList } from './list.js';
import { nowPlaying } from './now-playing.js';
import { followQueue, removeButton, voteButton } from './queue.js';
import { scroller } from './route.js';
import { redraw, rove } from './roving.js';
import { awayTitle, cover, names } from './rows.js';
import { currentZone, emit, followZone, mayRequest, store } from './store.js';
import { counted, duration, siteTime } from './words.js';

const songsShown = 3;
const songsShownForVotes = 20;
const estimatePause = 20_000;

function allowanceSentence(zone, requestsLeft) {
  if (zone.schedule?.isClosed) {
    return zone.schedule.opens ? `We are closed. The music is back ${siteTime(zone.schedule.opens)}.` : 'We are closed.';
  }

  if (!mayRequest() || requestsLeft === undefined) return '';
  if (requestsLeft === null) return 'Find a song below, and add it.';
  if (requestsLeft === 0) return 'You have no requests left. You get one back when a song of yours starts.';
  return `You have ${counted(requestsLeft, 'request')} left.`;
}

function standing({ position, startsIn }) {
  if (position === 1) return 'Playing now';
  const place = position === 2 ? 'Next' : `Number ${position - 1} in line`;
  if (startsIn === null) return place;
  return startsIn < 45 ? `${place}, in under a minute` : `${place}, in about ${duration(startsIn)}`;
}

const ownRow = entry =>
  element(
    'li',
    {},
    cover(entry.song?.cover),
    names(entry.song?.title ?? awayTitle, standing(entry)),
    entry.position > 1 && removeButton(entry),
  );

const nextRow = entry =>
  element(
    'li',
    {},
    cover(entry.song?.cover),
    names(entry.song?.title ?? awayTitle, entry.song?.artist, entry.isMine && 'yours'),
    voteButton(entry),
  );

function ownRequests(signal) {
  const sentence = element('p', { className: 'allowance', role: 'status' });
  const rows = box('list');
  const section = card('Your requests', [], rows);

  // Unknown until the agent has answered, and until then nothing is offered.
  let requestsLeft;
  section.hidden = true;

  function showAllowance(zone) {
    const usable = zone.schedule?.isClosed || requestsLeft === undefined ? 0 : requestsLeft;
    setText(sentence, allowanceSentence(zone, requestsLeft));
    if (usable === store.requestsLeft) return;
    store.requestsLeft = usable;
    emit('allowance');
  }

  const refresh = refresher(
    () => read(inZone('/mine')),
    mine => {
      requestsLeft = mine.requestsLeft;
      showAllowance(currentZone());
      section.hidden = mine.entries.length === 0;
      redraw(rows, () => fill(rows, rove(element('ul', { className: 'rows' }, mine.entries.map(ownRow)))));
    },
  );
  const estimates = setInterval(() => section.hidden || document.hidden || refresh(), estimatePause);
  signal.addEventListener('abort', () => clearInterval(estimates));
  let state = currentZone().state;
  followZone(zone => {
    showAllowance(zone);
    if (zone.state !== state) refresh();
    state = zone.state;
  }, signal);
  followQueue(refresh, signal);
  refresh();
  return { sentence, section };
}

function upNext(signal) {
  const section = card('Up next', []);
  let list;

  async function refresh(isStale) {
    if (!list || isStale) {
      list?.element.remove();
      const size = currentZone().order === 'votes' ? songsShownForVotes : songsShown;
      list = new PagedList({ path: inZone('/queue?waiting=true'), row: nextRow, size });
      section.append(list.element);
    }

    await list.refresh();
    section.hidden = list.total === 0;
  }

  section.hidden = true;
  followQueue(refresh, signal);
  refresh();
  return section;
}

export function guestView(signal) {
  const playing = nowPlaying(320, 'h2');
  const own = ownRequests(signal);
  playing.element.ariaLive = 'polite';
  followZone(playing.show, signal);
  const now = element('section', { className: 'card', ariaLabel: 'Now playing' }, playing.element, own.sentence);
  return scroller('view', box('view guest', box('column', now, own.section, upNext(signal)), library(signal)));
}
