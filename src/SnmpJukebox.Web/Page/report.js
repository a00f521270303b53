// What has played, and its download.

import { read, refresher, withQuery } from './api.js';
import { box, card, element, fill, quiet } from './dom.js';
import { field, select, textField } from './fields.js';
import { currentRoute, linkTo, replace, restoreScroll, scroller } from './route.js';
import { listen, store } from './store.js';
import { clock, dayName, daysAfter, joined, shortened, spaced } from './words.js';

const rowsShown = 100;
const daysOfTotals = 30;

const utcToday = () => new Date().toISOString().slice(0, 10);

const when = time => `${dayName(time.slice(0, 10), { day: 'numeric', month: 'short' })} ${time.slice(11, 16)}`;

const heard = row => (row.seconds === null ? '' : clock(row.seconds));

const what = row => [element('b', {}, shortened(row.title)), quiet(shortened(joined(row.artist, row.album)))];

// A column is [title, cell, class]. One that is "wide" is left out on a phone.
const playColumns = [
  ['When', row => when(row.when), 'time'],
  ['Zone', row => row.zone],
  ['What', what],
  ['Heard', heard, 'figure'],
  ['Ending', row => joined(spaced(row.ending), row.reason), 'wide'],
  ['For', row => row.requester, 'wide'],
];

const songColumns = [
  ['What', what],
  ['Plays', row => row.plays, 'figure'],
  ['To the end', row => row.completed, 'figure wide'],
  ['Heard', heard, 'figure'],
  ['Last', row => when(row.last), 'time wide'],
];

function query() {
  const { from, to, zone, by } = currentRoute().values;
  return Object.fromEntries(Object.entries({ from, to, zone, by }).filter(([, value]) => value));
}

function table({ by, rows }) {
  if (rows.length === 0) return element('p', { className: 'empty' }, 'Nothing played in that time.');
  const columns = by ? songColumns : playColumns;
  const head = element(
    'tr',
    {},
    columns.map(([title, , className = '']) => element('th', { scope: 'col', className }, title)),
  );
  const line = row =>
    element(
      'tr',
      {},
      columns.map(([, cell, className = '']) => element('td', { className }, cell(row))),
    );
  const more = rows.length === rowsShown && quiet(`These are the ${by ? 'most played' : 'latest'} ${rowsShown}. The download has all.`);
  return [element('table', {}, element('thead', {}, head), element('tbody', {}, rows.map(line))), more];
}

function filters() {
  const { from = '', to = '', zone = '', by = '' } = query();
  const zones = [['', 'All'], ...store.zones.map(({ name }) => [name, name])];
  const form = element(
    'form',
    { className: 'filters' },
    textField('From', { name: 'from', type: 'date', value: from }),
    textField('To', { name: 'to', type: 'date', value: to }),
    field('Zone', select(zones, zone, { name: 'zone' })),
    field(
      'Show',
      select(
        [
          ['', 'Each play'],
          ['song', 'Totals by song'],
        ],
        by,
        { name: 'by' },
      ),
    ),
  );
  form.onsubmit = event => event.preventDefault();
  form.onchange = ({ target }) => {
    // Totals add up every play between the dates, which takes seconds for a whole year.
    const isForAllTime = !form.elements.from.value && !form.elements.to.value;
    if (target.name === 'by' && target.value && isForAllTime) form.elements.from.value = daysAfter(utcToday(), -daysOfTotals);
    replace(linkTo('report', [], Object.fromEntries(new FormData(form))));
  };
  return form;
}

export function reportView(signal) {
  const download = element('a', { className: 'button main', download: 'report.csv' }, 'Download CSV');
  const rows = box('stack');

  async function load() {
    const values = query();
    download.href = `api/${withQuery('report', { ...values, format: 'csv' })}`;
    return { by: values.by, rows: await read(withQuery('report', { ...values, limit: rowsShown })) };
  }

  const refresh = refresher(load, report => {
    fill(rows, table(report));
    restoreScroll(rows);
  });
  listen('route', refresh, signal);
  refresh();
  return scroller('view', box('view narrow', card('What has played', [download], filters(), rows)));
}
