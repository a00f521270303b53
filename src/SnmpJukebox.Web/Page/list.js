import { call } from './api.js';
import { element, iconButton } from './dom.js';

const pageSize = 50;

// One page of a list from the API. A source is { path(), row(item), empty }.
export class PagedList {
  #latest = 0;
  #shown;

  constructor(source) {
    this.source = source;
    this.offset = 0;
    this.element = element('div', {});
  }

  // Where the keyboard is to be after the next drawing, relative to where it is.
  focusShift = 0;

  async refresh() {
    const ticket = ++this.#latest;
    const path = this.source.path();
    const page = await call('GET', `${path}${path.includes('?') ? '&' : '?'}offset=${this.offset}&limit=${pageSize}`).catch(error => ({ items: [], error: error.message }));
    if (ticket !== this.#latest) return;
    if (page.items.length === 0 && this.offset > 0 && !page.error) return this.#turnTo(this.offset - pageSize);

    // Drawing the same again would swallow a tap that has begun.
    const content = JSON.stringify(page);
    if (content !== this.#shown) this.#draw(page);
    this.#shown = content;
  }

  #turnTo(offset) {
    this.offset = offset;
    this.element.closest('section')?.scrollTo(0, 0);
    return this.refresh();
  }

  #draw(page) {
    const focused = document.activeElement;
    const place = this.#rows.findIndex(row => row.contains(focused));
    const key = this.#rows[place]?.dataset.key;
    const sentence = page.error ?? this.source.empty;
    this.element.replaceChildren(...page.items.length > 0
      ? [element('ul', {}, ...page.items.map(item => this.#row(item, page))), ...page.total > pageSize ? [this.#pager(page)] : []]
      : sentence ? [element('p', { className: 'empty' }, sentence)] : []);
    if (place >= 0) this.#refocus(key, place + this.focusShift, focused.name);
    this.focusShift = 0;
  }

  get #rows() {
    return [...this.element.querySelectorAll('li, .pager')];
  }

  #row(item, page) {
    const row = this.source.row(item, page);
    row.dataset.key = item.id ?? item.song?.id;
    return row;
  }

  // The keyboard follows its button. If that has gone it waits on a row, where Enter does nothing.
  #refocus(key, place, name) {
    const rows = this.#rows;
    const nearestFirst = rows.toSorted((one, other) => Math.abs(rows.indexOf(one) - place) - Math.abs(rows.indexOf(other) - place));
    const same = nearestFirst.find(row => row.dataset.key === key);
    const resting = same ?? nearestFirst[0] ?? this.element.closest('section').querySelector('h2');
    resting.tabIndex = -1;
    (same?.querySelector(`[name="${name}"]:enabled`) ?? resting).focus({ preventScroll: true });
  }

  #pager({ offset, total, items }) {
    return element('div', { className: 'pager quiet' },
      iconButton('left', 'Previous page', () => this.#turnTo(offset - pageSize), { disabled: offset === 0 }),
      `${offset + 1} to ${offset + items.length} of ${total.toLocaleString()}`,
      iconButton('right', 'Next page', () => this.#turnTo(offset + pageSize), { disabled: offset + pageSize >= total }));
  }
}
