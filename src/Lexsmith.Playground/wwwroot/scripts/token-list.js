import { element, firstWhere, reportFailure } from './dom.js';
import { hues } from './editor.js';
import { coalesce } from './engine.js';

// As in results.css.
const rowHeight = 26;
const spareRows = 10;

// No browser lays out an element much taller than this. A longer list moves further for each pixel of its scroll bar.
const maxHeight = 8_000_000;

/** The list of tokens. Only the rows in view exist, and only their values are read. */
export class TokenList {
    /** Called with a token's index when the user has chosen it here. */
    onChoose = () => { };

    #host;
    #body = element('div', { role: 'presentation' });
    #describe;
    #scan = { spans: [] };
    #listed = [];
    #chosen = -1;
    #render;

    // How far down the whole list the view starts, and the scroll position that stands for that.
    #scrolled = { top: 0, scrollTop: 0 };

    /** `describe(scan, indices)` fetches the texts of rows. */
    constructor(host, describe) {
        this.#host = host;
        this.#describe = describe;
        this.#render = coalesce(() => this.#renderRows(), reportFailure, host);
        host.append(this.#body);
        host.addEventListener('scroll', this.#render, { passive: true });
        host.addEventListener('wheel', event => this.#turnWheel(event), { passive: false });
        host.addEventListener('keydown', event => this.#move(event));
        new ResizeObserver(this.#render).observe(host);
    }

    get length() {
        return this.#listed.length;
    }

    /** The index of the first token that is listed, or -1. */
    get first() {
        return this.#listed[0] ?? -1;
    }

    show(scan, listsTrivia) {
        this.#scan = scan;
        this.#listed = [];
        for (let index = 0; index < scan.spans.length / 3; index++) {
            const type = this.#typeOf(index);
            if (listsTrivia || !type.isTrivia || type.isError) {
                this.#listed.push(index);
            }
        }

        this.#body.style.height = `${Math.min(this.length * rowHeight, maxHeight)}px`;
        this.#scrolled = { top: 0, scrollTop: 0 };
        this.#render();
    }

    /** Marks a token, and scrolls to it or to where it would be. */
    choose(index) {
        this.#chosen = index;
        const top = this.#rowOf(index) * rowHeight;
        this.#scrollTo(Math.min(top, Math.max(this.#top, top + rowHeight - this.#host.clientHeight)));
    }

    get #maxTop() {
        return Math.max(0, this.length * rowHeight - this.#host.clientHeight);
    }

    get #scale() {
        return Math.max(1, this.#maxTop / (maxHeight - this.#host.clientHeight));
    }

    get #top() {
        return this.#host.scrollTop === this.#scrolled.scrollTop ? this.#scrolled.top : this.#host.scrollTop * this.#scale;
    }

    #scrollTo(wanted) {
        const top = Math.max(0, Math.min(wanted, this.#maxTop));
        this.#host.scrollTop = top / this.#scale;
        this.#scrolled = { top, scrollTop: this.#host.scrollTop };
        this.#render();
    }

    /** Left to the browser, the wheel would skip rows of a list that is scaled. */
    #turnWheel(event) {
        if (this.#scale > 1 && !event.ctrlKey) {
            event.preventDefault();
            this.#scrollTo(this.#top + event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : rowHeight));
        }
    }

    #typeOf(index) {
        return this.#scan.lexer.types[this.#scan.spans[3 * index + 2]];
    }

    #rowOf(index) {
        return firstWhere(this.length, row => this.#listed[row] >= index);
    }

    #move(event) {
        const row = this.#rowOf(this.#chosen);
        const page = Math.max(1, Math.floor(this.#host.clientHeight / rowHeight) - 1);
        const next = this.#listed[row] === this.#chosen ? row + 1 : row;
        const target = { ArrowUp: row - 1, ArrowDown: next, PageUp: row - page, PageDown: row + page, Home: 0, End: this.length }[event.key];
        if (target !== undefined && this.length > 0) {
            event.preventDefault();
            this.onChoose(this.#listed[Math.max(0, Math.min(target, this.length - 1))]);
        }
    }

    async #renderRows() {
        const [scan, listed] = [this.#scan, this.#listed];
        const first = Math.max(0, Math.floor(this.#top / rowHeight) - spareRows);
        const indices = listed.slice(first, first + Math.ceil(this.#host.clientHeight / rowHeight) + 2 * spareRows);
        const tokens = indices.length > 0 ? await this.#describe(scan, indices) : [];
        if (listed === this.#listed) {
            this.#body.replaceChildren(...tokens.map((token, offset) => this.#row(token, indices[offset], first + offset)));
            this.#host.parentElement.style.setProperty('--position-width', `${Math.max(5, ...tokens.map(token => token.position.length))}ch`);
            this.#host.setAttribute('aria-activedescendant', indices.includes(this.#chosen) ? `token-${this.#chosen}` : '');
        }
    }

    #row({ position, text, value, error }, index, row) {
        const type = this.#typeOf(index);
        const cell = (className, content) => element('span', { className, title: content ?? '' }, content);
        const made = element(
            'div',
            { id: `token-${index}`, className: 'token', role: 'option', ariaSelected: index === this.#chosen, ariaPosInSet: row + 1, ariaSetSize: this.length, onclick: () => this.onChoose(index) },
            cell('grey', position),
            cell(type.isError ? 'error' : '', type.kind),
            cell(hues[type.hue], text),
            cell(error ? 'error' : value === text ? 'grey' : '', error ?? value));
        made.style.top = `${row * rowHeight - this.#top + this.#host.scrollTop}px`;
        return made;
    }
}
