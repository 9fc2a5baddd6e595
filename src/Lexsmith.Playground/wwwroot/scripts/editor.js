import { element, firstWhere } from './dom.js';

/** In the order of the enum Hue. Each is the name of a highlight and of a class in theme.css. */
export const hues = ['plain', 'grey', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'error'];

// A text area turns each carriage return into a line feed, which would change the tokens. It shows this sign instead.
const returnSign = '\u240D';

// Highlights colour ranges of a text node without adding elements. A browser that lacks them shows the text plain.
const highlights = new Map(CSS.highlights && ['even', 'odd', ...hues.slice(1), 'warning', 'chosen'].map(name => [name, new Highlight()]));
highlights.forEach((highlight, name) => CSS.highlights.set(name, highlight));

/**
 * A transparent text area over a coloured copy of its text. The browser does the editing, undoing and wrapping.
 * Only what is in view is coloured and numbered, so the cost does not grow with the text.
 */
export class Editor {
    /** Called after the user has changed the text. */
    onEdit = () => { };

    /** Called with the caret's offset when the user has moved it. */
    onCaret = () => { };

    #host;
    #area;
    #gutter = element('div', { className: 'gutter', ariaHidden: 'true' });
    #copy = document.createTextNode(' ');
    #text = '';
    #shown = '';
    #spans = new Int32Array();
    #hueOf;
    #isShaded;
    #marks = new Map();
    #painted = [];
    #frame = 0;

    constructor(host, { readOnly = false } = {}) {
        this.#host = host;
        this.#area = element('textarea', { readOnly, spellcheck: false, autocapitalize: 'off', autocomplete: 'off', ariaLabel: host.dataset.label, placeholder: host.dataset.hint });
        this.#area.setAttribute('autocorrect', 'off');
        host.append(this.#gutter, element('pre', { ariaHidden: 'true' }, this.#copy), this.#area);
        this.#area.addEventListener('input', () => this.#takeEdit());
        document.addEventListener('selectionchange', () => document.activeElement === this.#area && this.onCaret(this.caret));
        host.addEventListener('scroll', () => this.#repaint(), { passive: true });
        new ResizeObserver(() => this.#repaint()).observe(host);
    }

    get text() {
        return this.#text;
    }

    set text(text) {
        this.#text = text;
        this.#area.value = this.#shown = text.replaceAll('\r', returnSign);
        this.#area.setSelectionRange(0, 0);

        // The extra blank gives an empty last line its height.
        this.#copy.data = this.#shown + ' ';
        this.#marks.clear();
        this.color(new Int32Array());
        this.#host.scrollTo(0, 0);
    }

    get caret() {
        return this.#area.selectionStart;
    }

    /**
     * Colours the text. `spans` has a start, an end and a number for each stretch, in order; `hueOf` turns that number into a hue.
     * The stretches that `isShaded` picks get a background, and neighbours get two by turns, which shows the cut between them.
     */
    color(spans, hueOf = hue => hue, isShaded = () => false) {
        this.#spans = Int32Array.from(spans);
        this.#hueOf = hueOf;
        this.#isShaded = isShaded;
        this.#repaint();
    }

    /** Replaces the stretches, each a start and an end, that have the highlight of this name. */
    mark(name, stretches) {
        this.#marks.set(name, stretches.map(stretch => [...stretch]));
        this.#repaint();
    }

    /** Scrolls the editor, and not the page, until an offset is in view. */
    reveal(offset) {
        const view = this.#host.getBoundingClientRect();
        const place = this.#boxAt(Math.min(offset, this.#shown.length));
        if (place.top < view.top || place.bottom > view.bottom) {
            this.#host.scrollTop += place.top - view.top - view.height / 3;
        }

        if (place.left < this.#gutter.getBoundingClientRect().right || place.right > view.right) {
            this.#host.scrollLeft += place.left - view.left - view.width / 2;
        }
    }

    select(start, end) {
        this.#area.focus({ preventScroll: true });
        this.#area.setSelectionRange(start, end);
        this.#host.scrollIntoView({ block: 'nearest' });
        this.reveal(start);
    }

    /** Edits the text as typing would, so that the user can undo it. */
    replace(start, end, text) {
        this.select(start, end);
        document.execCommand(text ? 'insertText' : 'delete', false, text.replaceAll('\r', returnSign));
    }

    #takeEdit() {
        const [before, after] = [this.#shown, this.#area.value];
        let start = 0;
        while (start < before.length && before[start] === after[start]) {
            start++;
        }

        let [oldEnd, newEnd] = [before.length, after.length];
        while (oldEnd > start && newEnd > start && before[oldEnd - 1] === after[newEnd - 1]) {
            oldEnd--;
            newEnd--;
        }

        const inserted = after.slice(start, newEnd);
        this.#shown = after;
        this.#text = this.#text.slice(0, start) + inserted.replaceAll(returnSign, '\r') + this.#text.slice(oldEnd);
        this.#copy.replaceData(start, oldEnd - start, inserted);
        this.#area.scrollTo(0, 0);
        this.#shift(offset => offset >= oldEnd ? offset + newEnd - oldEnd : Math.min(offset, start));
        this.onEdit();
    }

    /** Keeps the old colours on their text until new ones arrive. */
    #shift(move) {
        const spans = this.#spans;
        for (let index = 0; index < spans.length; index += 3) {
            spans[index] = move(spans[index]);
            spans[index + 1] = move(spans[index + 1]);
        }

        this.#marks.forEach((stretches, name) => this.#marks.set(name, stretches.map(stretch => stretch.map(move))));
        this.#repaint();
    }

    #boxAt(offset) {
        const range = new Range();
        range.setStart(this.#copy, offset);
        range.setEnd(this.#copy, offset + 1);
        return [...range.getClientRects()].at(-1) ?? range.getBoundingClientRect();
    }

    #repaint() {
        this.#frame ||= requestAnimationFrame(() => {
            this.#frame = 0;
            this.#painted.splice(0).forEach(([highlight, range]) => highlight.delete(range));
            const view = this.#host.getBoundingClientRect();
            if (view.height > 0) {
                // A margin, since the browser scrolls ahead of this code.
                const [start, end] = [view.top - view.height / 2, view.bottom + view.height / 2]
                    .map(y => firstWhere(this.#copy.length, offset => this.#boxAt(offset).top >= y));
                this.#paint(start, end);
                this.#number(start, end);
            }
        });
    }

    #paint(start, end) {
        const add = (name, from, to) => {
            const highlight = highlights.get(name);
            if (highlight && from < end && to > start && from < to) {
                const range = new StaticRange({ startContainer: this.#copy, startOffset: Math.max(from, start), endContainer: this.#copy, endOffset: Math.min(to, end) });
                highlight.add(range);
                this.#painted.push([highlight, range]);
            }
        };

        const spans = this.#spans;
        const first = 3 * firstWhere(spans.length / 3, span => spans[3 * span + 1] > start);

        // The turns count from the start of a run of neighbours, so that scrolling does not swap them.
        let turn = 0;
        for (let index = first - 3; index >= 0 && this.#isShaded(spans[index + 2]); index -= 3) {
            turn += spans[index] < spans[index + 1];
        }

        for (let index = first; index < spans.length && spans[index] < end; index += 3) {
            const [from, to, number] = spans.subarray(index, index + 3);
            add(hues[this.#hueOf(number)], from, to);
            if (!this.#isShaded(number)) {
                turn = 0;
            } else if (from < to) {
                add(turn++ % 2 ? 'odd' : 'even', from, to);
            }
        }

        this.#marks.forEach((stretches, name) => stretches.forEach(([from, to]) => add(name, from, Math.max(to, from + 1))));
    }

    #number(start, end) {
        const top = this.#gutter.getBoundingClientRect().top;
        const lineHeight = parseFloat(getComputedStyle(this.#host).lineHeight);
        const numbers = [];
        let line = 0;
        for (let from = 0, next; from <= this.#shown.length; from = next) {
            next = this.#shown.indexOf('\n', from) + 1 || this.#shown.length + 1;
            line++;
            if (from >= start && from < end) {
                const box = this.#boxAt(from);
                const className = ['error', 'warning'].find(name => this.#marks.get(name)?.some(([offset]) => offset >= from && offset < next)) ?? '';
                numbers.push(element('span', { className }, line));
                numbers.at(-1).style.top = `${box.top - top - (lineHeight - box.height) / 2}px`;
            }
        }

        this.#gutter.replaceChildren(...numbers);
        this.#host.style.setProperty('--digits', Math.max(2, String(line).length));
    }
}
