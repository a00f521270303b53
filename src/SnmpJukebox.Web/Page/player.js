import { change, inZone } from './api.js';
import { byId, clock, element, icon, iconButton, setText, songCount } from './dom.js';

const nextRepeat = { off: 'all', all: 'one', one: 'off' };
const set = body => change('PATCH', inZone(), body);
let zone;

const repeat = iconButton('repeat', 'Repeat', () => set({ repeat: nextRepeat[zone.repeat] }));
const play = iconButton('play', 'Play', () => set({ state: zone.state === 'playing' ? 'paused' : 'playing' }), { className: 'icon main' });
const mute = iconButton('mute', 'Mute', () => set({ mute: !zone.mute }));
byId('transport').append(
  repeat,
  iconButton('previous', 'Previous song', () => set({ skip: -1 })),
  play,
  iconButton('next', 'Next song', () => set({ skip: 1 })),
  iconButton('stop', 'Stop', () => set({ state: 'stopped' })),
  mute);

// While a slider is being moved, the jukebox's value must not pull it back.
const moving = new Set();

function bindSlider(input, name, showValue) {
  input.oninput = () => { moving.add(input); showValue(input.valueAsNumber); };
  input.onchange = () => set({ [name]: input.valueAsNumber }).then(() => moving.delete(input));
  input.onblur = input.onpointercancel = input.onpointerleave = () => moving.delete(input);
  return () => moving.has(input) || showValue(input.value = zone[name]);
}

const sliders = ['Volume', 'Bass', 'Treble', 'Balance'].map(label => {
  const input = element('input', { type: 'range', className: 'control', min: label === 'Volume' ? 0 : -100, max: 100, ariaLabel: label });
  const number = element('span', { ariaHidden: 'true' });
  byId('sliders').append(element('label', { className: 'quiet' }, label, input, number));
  return bindSlider(input, label.toLowerCase(), value => number.textContent = value);
});
sliders.push(bindSlider(byId('seek'), 'position', seconds => setText('position', byId('seek').ariaValueText = clock(seconds))));

byId('art').onload = () => byId('art').hidden = false;
byId('order').onchange = () => set({ order: byId('order').value });
byId('rescan').onclick = () => change('POST', 'rescan', undefined, 'Scanning the music folders.');

function relabel(button, name, label) {
  if (button.title === label) return;
  button.title = button.ariaLabel = label;
  button.replaceChildren(icon(name));
}

function showSong(song, station) {
  const heard = station?.isLive ? { title: station.title || station.name, album: station.name } : song;
  setText('title', heard?.title ?? 'Nothing is playing');
  setText('credits', heard ? [heard.artist, heard.album].filter(Boolean).join(' · ') : 'Pick a song from the library.');
  setText('length', clock(song?.length ?? 0));
  byId('seek').max = Math.floor(song?.length ?? 0);
  document.title = heard ? `${heard.title} · SnmpJukebox` : 'SnmpJukebox';
  if (song?.id !== zone?.song?.id) {
    byId('art').hidden = true;
    if (song) byId('art').src = `api/songs/${song.id}/art`;
  }
}

export function showZone(latest) {
  showSong(latest.song, latest.station);
  if (latest.order !== zone?.order) byId('order').value = latest.order;
  zone = latest;
  sliders.forEach(show => show());
  relabel(play, ...zone.state === 'playing' ? ['pause', 'Pause'] : ['play', 'Play']);
  relabel(repeat, zone.repeat === 'one' ? 'repeatOne' : 'repeat', `Repeat ${zone.repeat}`);
  repeat.ariaPressed = String(zone.repeat !== 'off');
  mute.ariaPressed = String(zone.mute);
  ['left', 'right'].forEach((side, i) => byId(side).style.width = `${Math.max(0, 100 + zone.levels[i] / 0.6)}%`);
  byId('health').className = zone.health;
  setText('health', `● ${zone.health}`);
  setText('songs', zone.library.isScanning ? `Scanning, ${zone.library.scanPercent}%` : songCount(zone.library.songs));
  setText('trouble', zone.health === 'ok' ? '' : zone.healthText);
}
