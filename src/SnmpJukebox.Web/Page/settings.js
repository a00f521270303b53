// How a zone sounds, and what an engineer may want to see or switch.

import { change, changeZone, inZone, read, refresher } from './api.js';
import { box, byId, card, fill, quiet, setText, textButton } from './dom.js';
import { field, liveSelect, slider, tick, ticks } from './fields.js';
import { invitationCard } from './invitation.js';
import { scroller } from './route.js';
import { currentZone, followZone, store } from './store.js';
import { counted, joined } from './words.js';

const loudnessModes = [
  ['off', 'As recorded'],
  ['auto', 'Even: by tags, or else measured'],
  ['track', 'By each song’s tags'],
  ['album', 'By each album’s tags'],
];

const orWord = (word, unit) => value => (value === 0 ? word : `${value}${unit}`);

function level(label, name, range = {}) {
  const made = slider(label, range, value => changeZone({ [name]: value }));
  return { element: made.element, show: zone => made.show(zone[name]) };
}

function choice(label, name, entries, parse = String) {
  const made = liveSelect(entries, value => changeZone({ [name]: parse(value) }));
  return { element: field(label, made.element), show: zone => made.show(String(zone[name])) };
}

function deadAirChoice() {
  const seconds = [...new Set([0, 15, 30, 60, 120, 300, 900, 3600, currentZone().deadAir])].sort((one, other) => one - other);
  const entries = seconds.map(value => [String(value), value === 0 ? 'Never' : `After ${counted(value, 'second')}`]);
  return choice('Report silence to the monitoring', 'deadAir', entries, Number);
}

function stageSwitches() {
  const holder = box('stack');

  function stageTick({ id, name, isOn }) {
    const made = tick(name, { checked: isOn });
    made.onchange = async ({ target }) => {
      if (!(await change('PATCH', inZone(`/stages/${id}`), { isOn: target.checked }))) target.checked = !target.checked;
    };
    return made;
  }

  const refresh = refresher(
    () => read(inZone('/stages')),
    stages => fill(holder, ticks('Stages that are on', stages.filter(stage => stage.canBeOff).map(stageTick))),
  );
  let shown;

  function show(zone) {
    if (zone.stagesOff === shown || holder.contains(document.activeElement)) return;
    shown = zone.stagesOff;
    refresh();
  }

  return { element: holder, show };
}

function counters() {
  const line = quiet();
  const show = zone =>
    setText(
      line,
      joined(
        `Output ${zone.output}`,
        `${counted(zone.songsPlayed, 'song')} played`,
        counted(zone.failures, 'failure'),
        counted(zone.underruns, 'underrun'),
        `${counted(zone.announcementsNotHeard, 'announcement')} not heard`,
        `${counted(zone.timersMissed, 'timer')} missed`,
        zone.lastError,
      ),
    );
  return { element: line, show };
}

function tools() {
  const snmpset = tick('Show snmpset', { role: 'switch', checked: !byId('snmpset').hidden });
  snmpset.onchange = ({ target }) => (byId('snmpset').hidden = !target.checked);
  const rescan = textButton('Rescan the music', () => change('POST', 'rescan', undefined, 'Scanning the music folders.'), 'soft');
  const trust = textButton(
    'Trust the clock',
    () => change('POST', 'trust-clock', undefined, 'The schedule goes by the clock as it is.'),
    'soft',
  );
  return box('wrap', rescan, store.session.hasEveryZone && trust, snmpset);
}

export function settingsView(signal) {
  const bothWays = { min: -100 };
  const sound = [
    level('Volume', 'volume'),
    level('Bass', 'bass', bothWays),
    level('Treble', 'treble', bothWays),
    level('Balance', 'balance', bothWays),
    level('Crossfade', 'crossfade', { max: 30, step: 0.5, spell: orWord('off', ' s') }),
    choice('Loudness', 'replayGain', loudnessModes),
  ];
  const announcing = [
    level('Usual volume', 'announcementVolume'),
    level('Emergency', 'emergencyVolume'),
    level('Music beneath', 'duckLevel', { spell: orWord('held', '%') }),
  ];
  const engineering = [deadAirChoice(), stageSwitches(), counters()];
  followZone(zone => [...sound, ...announcing, ...engineering].forEach(part => part.show(zone)), signal);

  const elementsOf = parts => parts.map(part => part.element);
  return scroller(
    'view',
    box(
      'view two-columns',
      box('column', card('Sound', [], elementsOf(sound)), card('Announcements', [], elementsOf(announcing))),
      box('column', invitationCard(), card('For engineers', [], elementsOf(engineering), tools())),
    ),
  );
}
