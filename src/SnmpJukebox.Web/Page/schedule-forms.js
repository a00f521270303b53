// The forms for a slot, a holiday and a timer. The agent checks what is typed, and its sentence shows in the form.

import { call, readAll, tell } from './api.js';
import { readSources } from './autoplay.js';
import { askForm } from './dialogs.js';
import { box, element } from './dom.js';
import { field, select, textField, tick, ticks } from './fields.js';
import { store } from './store.js';
import { capitalised } from './words.js';

const weekdays = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];
const datesHint = 'Such as 12-25 for every year, or 2027-03-26..2027-03-29. Put commas between.';

const text = (label, name, row, properties, hint) => textField(label, { name, value: row[name] ?? '', ...properties }, hint);

const level = (label, name, row, placeholder) => text(label, name, row, { type: 'number', min: 0, max: 100, placeholder });

// A row may name what is no longer there, or a group of zones. Editing it must not lose that.
const including = (entries, value) => (!value || entries.flat(Infinity).includes(value) ? entries : [...entries, [value, value]]);

function zoneTicks(row) {
  const named = (row.zones ?? '')
    .split(',')
    .map(name => name.trim())
    .filter(name => name && name !== '*');
  const all = store.zones.map(zone => zone.name);
  const isNamed = name => named.some(each => each.toLowerCase() === name.toLowerCase());
  const others = named.filter(name => !all.some(zone => zone.toLowerCase() === name.toLowerCase()));
  const made = ticks(
    'Zones',
    [...all, ...others].map(name => tick(name, { name: 'zones', value: name, checked: named.length === 0 || isNamed(name) })),
  );
  made.hidden = all.length + others.length === 1;
  return made;
}

const dayTicks = row =>
  ticks(
    'Days',
    weekdays.map(day => tick(capitalised(day), { name: 'days', value: day, checked: (row.weekdays ?? weekdays).includes(day) })),
  );

function dateFields(row) {
  const fields = [text('Only on these dates', 'dates', row, {}, datesHint), text('Except on these dates', 'except', row)];
  return element('details', { open: Boolean(row.dates || row.except) }, element('summary', {}, 'Certain dates'), box('stack', fields));
}

function chosen(values, name, noun) {
  const ticked = values.getAll(name);
  if (ticked.length === 0) throw new Error(`Choose at least one ${noun}.`);
  return ticked;
}

// With every zone ticked a row names none, and so holds for zones that are added later too.
function zonesIn(values) {
  const zones = chosen(values, 'zones', 'zone');
  const isEveryZone = store.session.hasEveryZone && store.zones.every(zone => zones.includes(zone.name));
  return isEveryZone ? undefined : zones;
}

function bodyOf(values, numbers) {
  const filled = [...values].filter(([, value]) => value.trim() !== '');
  const body = Object.fromEntries(filled.map(([name, value]) => [name, numbers.includes(name) ? Number(value) : value.trim()]));
  const days = chosen(values, 'days', 'day');
  return { ...body, zones: zonesIn(values), days: days.length === weekdays.length ? undefined : days };
}

const save = (kind, row, body) => (row.id ? call('PUT', `${kind}s/${row.id}`, body) : call('POST', `${kind}s`, body));

export async function editSlot(slot = {}) {
  const sources = await readSources(item => item.name).catch(error => tell(error.message));
  if (!sources) return;
  const music = [['library', 'The whole library'], ['requests', 'Only requests'], ['closed', 'Nothing: closed'], ...sources];
  const isFirst = !slot.id && store.zones.some(zone => !zone.schedule);
  const fields = [
    text('Name', 'name', slot, { required: true, placeholder: 'Opening hours' }),
    dayTicks(slot),
    box('pair', text('From', 'from', slot, { placeholder: '0:00' }), text('Until', 'until', slot, { placeholder: '24:00' })),
    field('Play', select(including(music, slot.play), slot.play ?? 'library', { name: 'play' })),
    box('pair', level('Volume', 'volume', slot, 'as it is'), level('At most', 'maxVolume', slot, '100')),
    zoneTicks(slot),
    dateFields(slot),
    isFirst && element('p', { className: 'quiet' }, 'A zone that has a slot is closed whenever none holds.'),
  ];
  askForm(slot.id ? 'Edit the slot' : 'Add a slot', fields, 'Save', values => save('slot', slot, bodyOf(values, ['volume', 'maxVolume'])));
}

function holidayOf(values) {
  const zones = zonesIn(values);
  const unscheduled = store.zones.find(zone => !zone.schedule && (zones?.includes(zone.name) ?? true));
  if (unscheduled)
    throw new Error(`Add a slot for the opening hours of ${unscheduled.name} first, or it would be closed on all other days too.`);

  const days = [values.get('first'), values.get('last')].filter(Boolean);
  const dates = days.map(date => (values.has('yearly') ? date.slice('2027-'.length) : date)).join('..');
  return { name: values.get('name'), zones, dates, play: 'closed' };
}

export function addHoliday() {
  const fields = [
    textField('Name', { name: 'name', required: true, placeholder: 'New Year' }),
    box(
      'pair',
      textField('First day', { name: 'first', type: 'date', required: true }),
      textField('Last day', { name: 'last', type: 'date' }),
    ),
    tick('Every year', { name: 'yearly' }),
    zoneTicks({}),
  ];
  askForm('Add a holiday', fields, 'Save', values => call('POST', 'slots', holidayOf(values)));
}

function timerOf(values) {
  const body = bodyOf(values, ['volume']);
  return { ...body, text: body.message ? undefined : body.text, whenClosed: values.has('whenClosed') };
}

export async function editTimer(timer = {}) {
  const messages = await readAll('messages').catch(error => tell(error.message));
  if (!messages) return;
  const sounds = including([['', 'A spoken text'], ...messages.map(({ name }) => [name, name])], timer.message);
  const sound = select(sounds, timer.message ?? '', { name: 'message' });
  const speech = text('Text', 'text', timer, { maxLength: 1000, placeholder: 'We close in ten minutes.' });
  sound.onchange = () => (speech.hidden = sound.value !== '');
  sound.onchange();

  const interval = [text('Every', 'every', timer, { placeholder: '20m' }), text('From', 'from', timer), text('Until', 'until', timer)];
  const priorities = [
    ['routine', 'After the song'],
    ['normal', 'At once'],
    ['emergency', 'As an emergency'],
  ];
  const fields = [
    text('Name', 'name', timer, { required: true, placeholder: 'Closing soon' }),
    field('Announce', sound),
    speech,
    text('At', 'at', timer, { placeholder: '16:50' }, 'Put commas between several times.'),
    element('details', { open: Boolean(timer.every) }, element('summary', {}, 'Or at an interval'), box('pair', interval)),
    dayTicks(timer),
    box(
      'pair',
      field('How', select(priorities, timer.priority ?? 'normal', { name: 'priority' })),
      level('Volume', 'volume', timer, 'as set'),
    ),
    zoneTicks(timer),
    tick('Also while closed', { name: 'whenClosed', checked: timer.whenClosed }),
    dateFields(timer),
  ];
  askForm(timer.id ? 'Edit the timer' : 'Add a timer', fields, 'Save', values => save('timer', timer, timerOf(values)));
}
