// What plays in the zone, and its transport.

import { changeZone } from './api.js';
import { autoplayChoice } from './autoplay.js';
import { box, element, iconButton, relabel } from './dom.js';
import { slider } from './fields.js';
import { backToSchedule, healthNote, levelMeter, nowPlaying, playButton, skipButton } from './now-playing.js';
import { currentZone, followZone } from './store.js';
import { clock } from './words.js';

const nextRepeat = { off: 'all', all: 'one', one: 'off' };

function transport() {
  const repeat = iconButton('repeat', 'Repeat', () => changeZone({ repeat: nextRepeat[currentZone().repeat] }));
  const mute = iconButton('mute', 'Mute', () => changeZone({ mute: !currentZone().mute }));
  const play = playButton();
  const skip = skipButton();
  const previous = iconButton('previous', 'Previous song', () => changeZone({ skip: -1 }));
  const stop = iconButton('stop', 'Stop', () => changeZone({ state: 'stopped' }));

  function show(zone) {
    play.show(zone);
    skip.show(zone);
    relabel(repeat, zone.repeat === 'one' ? 'repeatOne' : 'repeat', `Repeat ${zone.repeat}`);
    repeat.ariaPressed = String(zone.repeat !== 'off');
    mute.ariaPressed = String(zone.mute);
  }

  return { element: box('transport', repeat, previous, play.element, skip.element, stop, mute), show };
}

function progress() {
  const seek = slider('', { ariaLabel: 'Position', spell: clock }, position => changeZone({ position }));
  const length = seek.element.firstChild;
  seek.element.classList.add('progress');

  function show(zone) {
    seek.element.hidden = !zone.song;
    seek.input.max = Math.floor(zone.song?.length ?? 0);
    length.textContent = clock(zone.song?.length ?? 0);
    seek.show(zone.position);
  }

  return { element: seek.element, show };
}

export function player(signal) {
  const playing = nowPlaying(320, 'h2');
  playing.element.ariaLive = 'polite';
  const volume = slider('Volume', {}, level => changeZone({ volume: level }));
  const parts = [
    playing,
    progress(),
    transport(),
    levelMeter(),
    { element: volume.element, show: zone => volume.show(zone.volume) },
    autoplayChoice(signal),
    backToSchedule(),
    healthNote(),
  ];
  followZone(zone => parts.forEach(part => part.show(zone)), signal);
  return element(
    'section',
    { id: 'player', className: 'card', ariaLabel: 'Now playing' },
    parts.map(part => part.element),
  );
}
