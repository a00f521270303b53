// Draws a zone's week: slots as blocks, timers as marks, and a line at now. Times are minutes of the site's day.

import { box, element } from './dom.js';
import { icon } from './icons.js';
import { rove } from './roving.js';
import { dayName, timeOfDay } from './words.js';

const minutesInADay = 1440;
const hoursBetweenLabels = 3;

function placed(target, from, until) {
  target.style.top = `${(100 * from) / minutesInADay}%`;
  if (until !== undefined) target.style.height = `${(100 * (until - from)) / minutesInADay}%`;
  return target;
}

function block(day, slot, open) {
  const hours = `${timeOfDay(slot.from)} to ${timeOfDay(slot.until)}`;
  const label = `${slot.name}, ${dayName(day.date, { weekday: 'long' })} ${hours}`;
  const content = [element('b', {}, slot.isLocked && icon('lock'), slot.name), element('span', {}, hours)];
  const button = element('button', { type: 'button', name: 'slot', title: label, onclick: () => open(slot.id) }, content);
  const item = element('li', { className: slot.play === 'closed' ? 'block closed' : 'block' }, button);
  item.dataset.key = `${day.date} ${slot.id}`;
  item.style.setProperty('--hue', 20 + ((slot.id * 67) % 360));
  return placed(item, slot.from, slot.until);
}

function mark(timer) {
  const label = `${timer.name} at ${timeOfDay(timer.minute)}`;
  return placed(element('span', { className: 'mark', role: 'img', title: label, ariaLabel: label }), timer.minute);
}

function column(day, week, open) {
  const isToday = day.date === week.today;
  const title = element('h3', { ariaCurrent: isToday ? 'date' : null }, dayName(day.date, { weekday: 'short', day: 'numeric' }));
  const now =
    isToday && placed(element('span', { className: 'now', role: 'img', ariaLabel: `Now, ${timeOfDay(week.minute)}` }), week.minute);
  const blocks =
    day.slots.length > 0 &&
    element(
      'ul',
      {},
      day.slots.map(slot => block(day, slot, open)),
    );
  return box('day', title, box('hours', blocks, day.timers.map(mark), now));
}

// `open` gets the id of a slot that was pressed.
export function calendar(week, open) {
  const labels = Array.from({ length: 24 / hoursBetweenLabels }, (_, place) => place * hoursBetweenLabels * 60).map(minute =>
    placed(element('span', {}, timeOfDay(minute)), minute),
  );
  const axis = element('div', { className: 'day axis quiet', ariaHidden: 'true' }, element('span'), box('hours', labels));
  const made = rove(
    box(
      'calendar',
      axis,
      week.days.map(day => column(day, week, open)),
    ),
  );

  // It scrolls sideways on a phone, which the keyboard must be able to do too.
  if (!made.querySelector('button')) Object.assign(made, { tabIndex: 0, role: 'group', ariaLabel: 'The days' });
  return made;
}
