// What a zone is doing, in the pieces that several views show.

import { changeZone } from './api.js';
import { box, element, fill, iconButton, quiet, relabel, setText, textButton } from './dom.js';
import { cover } from './rows.js';
import { mayControl } from './store.js';
import { joined, shortened, siteTime } from './words.js';

const meterRange = 60;

function wordsFor(zone) {
  if (zone.announcement) return [zone.announcement.summary, 'Announcement'];
  const halt = ['paused', 'stopped'].includes(zone.state) && (zone.state === 'paused' ? 'Paused' : 'Stopped');
  if (zone.song) return [zone.song.title, joined(halt, zone.song.artist, zone.song.album)];
  if (zone.station?.isLive) return [zone.station.title || zone.station.name, joined('Live', zone.station.name)];
  if (zone.schedule?.isClosed) return ['Closed', zone.schedule.opens ? `Opens ${siteTime(zone.schedule.opens)}` : ''];
  return ['Nothing is playing', halt || ''];
}

export function nowPlaying(coverSize, titleTag = 'b') {
  const picture = box('picture');
  const title = element(titleTag, { className: 'title' });
  const credits = quiet();
  let coverId = null;

  function show(zone) {
    const [first, second] = wordsFor(zone);
    setText(title, shortened(first));
    setText(credits, shortened(second));
    if (zone.song?.cover === coverId) return;
    coverId = zone.song?.cover;
    fill(picture, cover(coverId, coverSize));
  }

  return { element: box('now-playing', picture, box('names', title, credits)), show };
}

export function levelMeter() {
  const bars = [element('i'), element('i')];
  const show = zone => bars.forEach((bar, side) => (bar.style.width = `${Math.max(0, 100 + (zone.levels[side] * 100) / meterRange)}%`));
  return {
    element: element(
      'div',
      { className: 'levels', ariaHidden: 'true' },
      bars.map(bar => element('span', {}, bar)),
    ),
    show,
  };
}

// `where` tells the buttons of several zones apart, as in " in cafe".
export function playButton(where = '', className = 'icon main') {
  const button = iconButton('play', '', null, { className });

  function show(zone) {
    const isPlaying = zone.state === 'playing';
    relabel(button, isPlaying ? 'pause' : 'play', `${isPlaying ? 'Pause' : 'Play'}${where}`);
    button.onclick = () => changeZone({ state: isPlaying ? 'paused' : 'playing' }, zone.name);
  }

  return { element: button, show };
}

export function skipButton(where = '') {
  const button = iconButton('next', `Next song${where}`);

  function show(zone) {
    button.disabled = zone.queueLength === 0;
    button.onclick = () => changeZone({ skip: 1 }, zone.name);
  }

  return { element: button, show };
}

export function backToSchedule() {
  const button = textButton('Back to the schedule', null, 'soft');

  function show(zone) {
    button.hidden = !mayControl() || zone.schedule?.isFollowed !== false;
    button.onclick = () => changeZone({ followSchedule: true }, zone.name);
  }

  return { element: button, show };
}

export function healthNote() {
  const note = element('p', { className: 'problem' });
  return { element: note, show: zone => setText(note, zone.health === 'ok' ? '' : zone.healthText) };
}
