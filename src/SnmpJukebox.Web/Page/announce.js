// Making announcements, and what became of them.

import { call, readAll, refresher, tell } from './api.js';
import { confirmFirst } from './dialogs.js';
import { badge, box, card, element, fill, quiet, textButton } from './dom.js';
import { cancel, mayCancel, summaryOf } from './emergencies.js';
import { field, select, textField, tick, ticks } from './fields.js';
import { PagedList } from './list.js';
import { messagesCard } from './messages.js';
import { scroller } from './route.js';
import { names } from './rows.js';
import { listen, store } from './store.js';
import { browserTime, spaced } from './words.js';

const untilCancelled = '0';
const priorities = [
  ['routine', 'After this song'],
  ['normal', 'Now'],
  ['emergency', 'Emergency'],
];
const repeats = [
  ['1', 'Once'],
  ['2', 'Twice'],
  ['3', '3 times'],
  ['5', '5 times'],
  ['10', '10 times'],
  [untilCancelled, 'Until cancelled'],
];
const moods = { heard: 'good', waiting: '', playing: 'warning', cancelled: '' };

function choicesForm() {
  const zones = store.zones.map(zone => tick(zone.name, { name: 'zones', value: zone.name, checked: true }));
  const when = priorities.map(([value, title]) => tick(title, { type: 'radio', name: 'priority', value, checked: value === 'normal' }));
  const repeat = select(repeats, '1', { name: 'repeat' });
  const volume = textField('Volume', { name: 'volume', type: 'number', min: 0, max: 100, placeholder: 'as set' });
  const form = element(
    'form',
    { className: 'stack' },
    ticks('Where', zones),
    ticks('When', when),
    box('pair', field('How often', repeat), volume),
  );
  form.onsubmit = event => event.preventDefault();
  form.onchange = event => {
    if (event.target.name !== 'priority') return;
    const isEmergency = event.target.value === 'emergency';
    repeat.value = isEmergency ? untilCancelled : '1';
    form.classList.toggle('is-emergency', isEmergency);
  };
  return form;
}

// `content` is { message } or { text }. The promise says whether it was accepted.
async function announce(form, content) {
  const values = new FormData(form);
  const zones = values.getAll('zones');
  if (zones.length === 0) tell('Choose at least one zone.');
  if (zones.length === 0 || !form.reportValidity()) return false;

  const volume = values.get('volume') === '' ? null : Number(values.get('volume'));
  const body = { ...content, zones, volume, priority: values.get('priority'), repeat: Number(values.get('repeat')) };
  const send = () => call('POST', 'announcements', body);
  if (body.priority === 'emergency') {
    const sentence = `“${content.message ?? content.text}” cuts off all other sound in ${zones.join(', ')}.`;
    return confirmFirst('Sound an emergency?', sentence, 'Sound it', send);
  }

  return send().then(
    () => true,
    error => tell(error.message),
  );
}

function messageButtons(form, signal) {
  const buttons = element('div', { className: 'message-buttons', role: 'group', ariaLabel: 'Announce a message' });
  const button = ({ name }) => textButton(name, () => announce(form, { message: name }), 'tile', { ariaLabel: `Announce ${name}` });
  const refresh = refresher(
    () => readAll('messages'),
    messages => fill(buttons, messages.filter(message => !message.flaw).map(button)),
  );
  listen('messages', refresh, signal);
  refresh();
  return buttons;
}

function speechBox(form) {
  if (!store.session.canSpeak) return quiet('To have a text spoken, install espeak-ng on the jukebox.');
  const text = element('textarea', { rows: 2, maxLength: 1000, required: true, placeholder: 'We close in ten minutes.' });
  const speech = element(
    'form',
    { className: 'stack' },
    field('Or say', text),
    box('buttons', element('button', { className: 'main' }, 'Say it')),
  );
  speech.onsubmit = async event => {
    event.preventDefault();
    if (await announce(form, { text: text.value.replace(/\s+/g, ' ').trim() })) speech.reset();
  };
  return speech;
}

function outcomeRow(announcement) {
  const outcome = ({ zone, state, reason }) => badge(`${zone}: ${spaced(state)}${reason && ` (${reason})`}`, moods[state] ?? 'bad');
  const isUnfinished = ['waiting', 'playing'].includes(announcement.state);
  const summary = summaryOf(announcement);
  const label = names(summary, browserTime(announcement.time), announcement.priority === 'emergency' && 'emergency', announcement.sender);
  label.append(element('span', { className: 'badges' }, announcement.zones.map(outcome)));
  const cancelButton = textButton('Cancel', () => cancel(announcement), 'plain', { name: 'cancel', ariaLabel: `Cancel ${summary}` });
  return element('li', {}, label, isUnfinished && mayCancel(announcement) && cancelButton);
}

export function announceView(signal) {
  const form = choicesForm();
  const outcomes = new PagedList({
    path: 'announcements',
    row: outcomeRow,
    empty: 'Nothing has been announced lately.',
    size: 10,
    offsetName: 'offset',
  });
  listen('announcements', () => outcomes.refresh(), signal);
  outcomes.refresh();

  const making = card('Announce', [], form, element('h3', {}, 'Play a message'), messageButtons(form, signal), speechBox(form));
  const others = box('column', card('Lately', [], outcomes.element), messagesCard(signal));
  return scroller('view', box('view two-columns', box('column', making), others));
}
