import { read, withQuery } from './api.js';
import { box, element, fill, iconButton } from './dom.js';
import { currentRoute, linkWith, replace } from './route.js';
import { redraw, rove } from './roving.js';

// One page of a list from the API. Its source has:
//   path, and row(item, page), which gives an li
//   empty: a sentence for when there are no rows
//   offsetName: the value in the address that holds its page. Without one it shows only the first.
//   size, isGrid, title: optional
export class PagedList {
  #latest = 0;
  #page;
  #shown;
  #source;

  element = box('list');
  total = 0;

  constructor(source) {
    this.#source = { size: 50, ...source };
    this.element.addEventListener('dropped', () => this.refresh());
  }

  get #offset() {
    return Math.max(0, Math.floor(Number(currentRoute().values[this.#source.offsetName])) || 0);
  }

  // `isStale` draws it even if the rows are as they were.
  async refresh(isStale = false) {
    const ticket = ++this.#latest;
    if (isStale === true) this.#shown = null;
    const path = withQuery(this.#source.path, { offset: this.#offset, limit: this.#source.size });
    const page = await read(path).catch(error => ({ total: 0, items: [], error: error.message }));
    if (ticket !== this.#latest || this.element.querySelector('.dragged')) return;
    if (page.items.length === 0 && page.offset > 0 && this.element.isConnected) {
      await this.#turnTo(Math.floor(Math.max(0, page.total - 1) / this.#source.size) * this.#source.size);
      return;
    }

    // Drawing the same again would swallow a tap that has begun.
    const content = JSON.stringify(page, (name, value) => (name === 'startsIn' ? undefined : value));
    if (content !== this.#shown) redraw(this.element, () => this.#draw(page));
    this.#shown = content;
  }

  // For when a row's buttons change and the rows do not.
  drawAgain() {
    if (this.#page) redraw(this.element, () => this.#draw(this.#page));
  }

  async #turnTo(offset) {
    replace(linkWith({ [this.#source.offsetName]: offset }));
    await this.refresh();
    this.element.scrollIntoView({ block: 'start' });
  }

  #draw(page) {
    const { title, empty, isGrid, offsetName, size } = this.#source;
    this.#page = page;
    this.total = page.total;
    if (page.items.length === 0) {
      const sentence = page.error ?? empty;
      fill(this.element, sentence && element('p', { className: 'empty' }, sentence));
      return;
    }

    const rows = element(
      'ul',
      { className: isGrid ? 'grid' : 'rows' },
      page.items.map(item => this.#row(item, page)),
    );
    fill(this.element, title && element('h3', {}, title), rove(rows), offsetName && page.total > size && this.#pager(page));
  }

  #row(item, page) {
    const row = this.#source.row(item, page);
    row.dataset.key = item.id ?? item.song?.id ?? item.name;
    return row;
  }

  #pager({ offset, total, items }) {
    const { size } = this.#source;
    return box(
      'pager quiet',
      iconButton('left', 'Previous page', () => this.#turnTo(Math.max(0, offset - size)), { disabled: offset === 0 }),
      `${(offset + 1).toLocaleString()} to ${(offset + items.length).toLocaleString()} of ${total.toLocaleString()}`,
      iconButton('right', 'Next page', () => this.#turnTo(offset + size), { disabled: offset + size >= total }),
    );
  }
}
