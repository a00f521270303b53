// The schedule: a zone's week as a calendar, and the slots and timers that make it.

import { call, inZone, read, refresher, tell, withQuery } from './api.js';
import { calendar } from './calendar.js';
import { confirmFirst } from './dialogs.js';
import { box, card, element, fill, iconButton, quiet, setText, textButton } from './dom.js';
import { icon } from './icons.js';
import { PagedList } from './list.js';
import { backToSchedule } from './now-playing.js';
import { currentRoute, go, linkWith, scroller } from './route.js';
import { redraw } from './roving.js';
import { names } from './rows.js';
import { addHoliday, editSlot, editTimer } from './schedule-forms.js';
import { followZone, listen, mayControl } from './store.js';
import { dayName, daysAfter } from './words.js';

const nowPause = 60_000;
const lockedNote = 'From the settings file';

const whenWords = row => [row.days, row.dates, row.except && `except ${row.except}`, row.zones && `in ${row.zones}`];

const hoursWords = row => (row.from || row.until) && `${row.from || '0:00'} to ${row.until || '24:00'}`;

function rowButtons(kind, row, edit) {
  if (row.isLocked)
    return element('span', { className: 'locked quiet', role: 'img', title: lockedNote, ariaLabel: lockedNote }, icon('lock'));
  const remove = () =>
    confirmFirst(`Delete the ${kind}`, `${row.name} goes for good.`, 'Delete', () => call('DELETE', `${kind}s/${row.id}`));
  return mayControl() && [iconButton('edit', `Edit ${row.name}`, () => edit(row)), iconButton('remove', `Delete ${row.name}`, remove)];
}

const slotRow = slot =>
  element(
    'li',
    {},
    names(slot.name, slot.play, hoursWords(slot), ...whenWords(slot), slot.volume !== null && `volume ${slot.volume}`),
    rowButtons('slot', slot, editSlot),
  );

const timerRow = timer =>
  element(
    'li',
    {},
    names(
      timer.name,
      timer.message || `“${timer.text}”`,
      timer.at,
      timer.every && `every ${timer.every}`,
      hoursWords(timer),
      ...whenWords(timer),
    ),
    rowButtons('timer', timer, editTimer),
  );

async function openSlot(id) {
  const slot = await read(`slots/${id}`).catch(error => tell(error.message));
  if (!slot) return;
  if (slot.isLocked) tell(`${slot.name} comes from the settings file, and is changed there.`);
  else if (mayControl()) editSlot(slot);
  else tell(`${slot.name} plays ${slot.play}.`);
}

function weekCard(signal) {
  const title = element('h2', { tabIndex: -1 }, 'The week');
  const note = quiet();
  const days = box('days');
  const back = backToSchedule();
  let firstDay;

  function draw(week) {
    const scrolled = week.days[0].date === firstDay ? days.firstChild.scrollLeft : null;
    firstDay = week.days[0].date;
    setText(
      title,
      `${dayName(firstDay, { day: 'numeric', month: 'short' })} to ${dayName(week.days.at(-1).date, { dateStyle: 'medium' })}`,
    );
    redraw(days, () => fill(days, calendar(week, openSlot)));
    const today = days.querySelector('[aria-current]')?.parentElement;
    days.firstChild.scrollLeft = scrolled ?? (today ? today.offsetLeft - today.offsetWidth : 0);
  }

  function load() {
    const { from } = currentRoute().values;
    return read(withQuery(inZone('/week'), from ? { from } : {}));
  }

  const refresh = refresher(load, draw);
  const ticking = setInterval(() => document.hidden || refresh(), nowPause);
  signal.addEventListener('abort', () => clearInterval(ticking));
  listen('schedule route', refresh, signal);
  followZone(zone => {
    back.show(zone);
    setText(note, zone.schedule ? `Outside its slots, ${zone.name} is closed.` : `${zone.name} has no slot, so it is always open.`);
  }, signal);
  refresh();

  const turn = count => () => firstDay && go(linkWith({ from: daysAfter(firstDay, count) }));
  const tools = box(
    'tools',
    back.element,
    iconButton('left', 'The week before', turn(-7)),
    textButton('Today', () => go(linkWith({ from: '' }))),
    iconButton('right', 'The week after', turn(7)),
  );
  return element('section', { className: 'card', ariaLabel: 'The week' }, box('heading', box('titles', title, note), tools), days);
}

export function weekView(signal) {
  const slots = new PagedList({
    path: 'slots',
    row: slotRow,
    offsetName: 'slots',
    empty: 'A slot says what plays during a stretch of time.',
  });
  const timers = new PagedList({
    path: 'timers',
    row: timerRow,
    offsetName: 'timers',
    empty: 'A timer makes an announcement at a set time.',
  });
  const refresh = () => [slots, timers].forEach(list => list.refresh());
  listen('schedule', refresh, signal);
  refresh();

  const tool = (text, deed) => mayControl() && textButton(text, () => deed());
  const rows = box(
    'column',
    card('Slots', [tool('Add a slot', editSlot), tool('Add a holiday', addHoliday)], slots.element),
    card('Timers', [tool('Add a timer', editTimer)], timers.element),
  );
  return scroller('view', box('view week', weekCard(signal), rows));
}
