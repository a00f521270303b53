// A card for each zone.

import { changeZone } from './api.js';
import { badge, box, element, quiet, setText } from './dom.js';
import { slider } from './fields.js';
import { backToSchedule, healthNote, levelMeter, nowPlaying, playButton, skipButton } from './now-playing.js';
import { linkTo, scroller } from './route.js';
import { listen, mayControl, store } from './store.js';
import { counted, duration, joined, siteTime } from './words.js';

const moods = { ok: 'good', degraded: 'warning', failed: 'bad' };

function slotWords({ schedule }) {
  if (!schedule) return 'Always open';
  const slot = schedule.slot || 'Closed';
  return schedule.isFollowed ? slot : `${slot}, overridden`;
}

function nextWords({ schedule }) {
  if (!schedule?.nextChange) return 'No change ahead';
  return `${siteTime(schedule.nextChange)}, ${schedule.nextSlot || 'closed'}`;
}

const queueWords = zone =>
  zone.queueLength > 1 ? `${counted(zone.queueLength, 'song')}, ${duration(zone.queueSeconds)}` : 'Nothing waiting';

function facts(...rows) {
  const values = rows.map(() => element('dd'));
  const list = element(
    'dl',
    { className: 'facts' },
    rows.flatMap(([name], place) => [element('dt', {}, name), values[place]]),
  );
  return { element: list, show: zone => rows.forEach(([, wordsOf], place) => setText(values[place], wordsOf(zone))) };
}

function controls(name) {
  const where = ` in ${name}`;
  const volume = slider('Volume', { ariaLabel: `Volume${where}` }, level => changeZone({ volume: level }, name));
  const buttons = [playButton(where), skipButton(where)];

  function show(zone) {
    volume.show(zone.volume);
    setText(volume.element.firstChild, zone.mute ? 'Muted' : 'Volume');
    buttons.forEach(button => button.show(zone));
  }

  return {
    element: box(
      'controls',
      buttons.map(button => button.element),
      volume.element,
    ),
    show,
  };
}

function zoneCard(name) {
  const health = badge('');
  const parts = [
    nowPlaying(320),
    levelMeter(),
    mayControl() ? controls(name) : facts(['Volume', zone => (zone.mute ? 'Muted' : `${zone.volume}`)]),
    facts(['Slot', slotWords], ['Next', nextWords], ['Queue', queueWords]),
    healthNote(),
    backToSchedule(),
  ];

  function show(zone) {
    parts.forEach(part => part.show(zone));
    setText(health, zone.health);
    health.className = `badge ${moods[zone.health]}`;
  }

  const title = element('h2', {}, element('a', { href: linkTo('music', [], {}, name) }, name));
  return {
    name,
    element: element(
      'section',
      { className: 'card zone', ariaLabel: name },
      box('heading', title, health),
      parts.map(part => part.element),
    ),
    show,
  };
}

function summaryOf(zones) {
  const unwell = zones.filter(zone => zone.health !== 'ok').length;
  const playing = zones.filter(zone => zone.state === 'playing').length;
  const { songs, isScanning, scanPercent } = zones[0].library;
  return joined(
    `${playing} of ${counted(zones.length, 'zone')} playing`,
    unwell === 0 ? 'all is well' : `${unwell} in need of attention`,
    isScanning ? `scanning, ${scanPercent}%` : counted(songs, 'song'),
  );
}

export function overview(signal) {
  const cards = store.zones.map(zone => zoneCard(zone.name));
  const summary = quiet();

  function show() {
    setText(summary, summaryOf(store.zones));
    for (const zone of store.zones) cards.find(card => card.name === zone.name)?.show(zone);
  }

  listen('zones', show, signal);
  show();
  return scroller(
    'view',
    box(
      'view',
      summary,
      box(
        'zones',
        cards.map(card => card.element),
      ),
    ),
  );
}
