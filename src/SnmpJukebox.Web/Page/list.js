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
    const focused = this.element.contains(document.activeElement) ? document.activeElement : null;
    const place = [...this.element.querySelectorAll('li, .pager')].findIndex(row => row.contains(focused)) + this.focusShift;
    const sentence = page.error ?? this.source.empty;
    this.element.replaceChildren(...page.items.length > 0
      ? [element('ul', {}, ...page.items.map(item => this.source.row(item, page))), ...page.total > pageSize ? [this.#pager(page)] : []]
      : sentence ? [element('p', { className: 'empty' }, sentence)] : []);
    this.focusShift = 0;
    if (focused) {
      const rows = [...this.element.querySelectorAll('li, .pager')];
      const row = rows[place] ?? rows.at(-1);
      const target = row?.querySelector(`[name="${focused.name}"]:enabled`) ?? row?.querySelector('button:enabled') ?? this.element.closest('section').querySelector('h2');
      target.focus({ preventScroll: true });
    }
  }

  #pager({ offset, total, items }) {
    return element('div', { className: 'pager quiet' },
      iconButton('left', 'Previous page', () => this.#turnTo(offset - pageSize), { disabled: offset === 0 }),
      `${offset + 1} to ${offset + items.length} of ${total.toLocaleString()}`,
      iconButton('right', 'Next page', () => this.#turnTo(offset + pageSize), { disabled: offset + pageSize >= total }));
  }
}
