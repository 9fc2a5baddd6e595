import { firstWhere } from './dom.js';
import { ExactText } from './exact-text.js';
import { plainOptions } from './monaco.js';

/** In the order of the enum Hue. Each is the name of a class in theme.css. */
export const hues = ['plain', 'grey', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'error'];

const shades = ['', 'even', 'odd'];
const narrow = matchMedia('(max-width: 760px)');

/** A Monaco editor in Lexsmith's terms: offsets into the exact text, and colours from its tokens. Only what is in view is coloured. */
export class Editor {
    /** Called after the user has changed the text. */
    onEdit = () => { };

    /** Called with the caret's offset when the user has moved it. */
    onCaret = () => { };

    #host;
    #editor;
    #text;
    #colors = null;
    #decorations = new Map();
    #frame = 0;

    constructor(host, { readOnly = false } = {}) {
        const model = monaco.editor.createModel('', 'plaintext');
        model.updateOptions({ trimAutoWhitespace: false, bracketColorizationOptions: { enabled: false } });
        this.#host = host;
        this.#text = new ExactText(model);
        this.#editor = monaco.editor.create(host, { ...plainOptions, model, readOnly, ariaLabel: host.dataset.label, placeholder: host.dataset.hint });

        // Where there is room, statements and code keep their lines. An input may be one long line, so it always wraps.
        const wrap = () => this.#editor.updateOptions({ wordWrap: narrow.matches || !host.classList.contains('unwrapped') ? 'on' : 'off' });
        narrow.addEventListener('change', wrap);
        wrap();

        model.onDidChangeContent(({ isFlush }) => {
            // What is painted moves with the text until new colours arrive.
            this.#colors = null;
            isFlush || this.onEdit();
        });
        this.#editor.onDidChangeCursorPosition(({ source }) =>
            source !== 'model' && this.#editor.hasTextFocus() && queueMicrotask(() => this.onCaret(this.#text.offsetOf(this.#editor.getPosition()))));
        this.#editor.onDidScrollChange(() => this.#repaint());
        this.#editor.onDidLayoutChange(() => this.#repaint());
    }

    get text() {
        return this.#text.value;
    }

    set text(text) {
        this.#text.value = text;
        this.#editor.setScrollPosition({ scrollTop: 0, scrollLeft: 0 });
    }

    /**
     * Colours the text. `spans` has a start, an end and a number for each stretch, in order; `hueOf` turns that number into a hue.
     * The stretches that `isShaded` picks get a background, and neighbours get two by turns, which shows the cut between them.
     */
    color(spans, hueOf = hue => hue, isShaded = () => false) {
        const shadeOf = new Uint8Array(spans.length / 3);
        for (let span = 0, turn = 0; span < shadeOf.length; span++) {
            if (!isShaded(spans[3 * span + 2])) {
                turn = 0;
            } else if (spans[3 * span] < spans[3 * span + 1]) {
                shadeOf[span] = 1 + turn++ % 2;
            }
        }

        this.#colors = { spans, hueOf, shadeOf };
        this.#repaint();
    }

    /** Replaces the stretches, each a start and an end, that have the mark of this name in editor.css. */
    mark(name, stretches) {
        const options = { inlineClassName: `${name}-mark`, linesDecorationsClassName: `${name}-dot` };
        this.#decorate(name, stretches.map(([start, end]) => [start, Math.max(end, start + 1), options]));
    }

    /** Scrolls the editor, and not the page, until an offset is in view. */
    reveal(offset) {
        this.#editor.revealRangeInCenterIfOutsideViewport(this.#text.rangeOf(offset, offset), monaco.editor.ScrollType.Immediate);
    }

    select(start, end) {
        this.#editor.setSelection(this.#text.rangeOf(start, end));
        this.#editor.focus();
        this.#host.scrollIntoView({ block: 'nearest' });
        this.reveal(start);
    }

    /** Makes edits, each with a `start`, an `end` and a `text`, as one step that the user can undo. */
    replace(edits) {
        this.select(edits[0].start, edits[0].start);
        this.#editor.pushUndoStop();
        this.#editor.executeEdits('fix', edits.map(({ start, end, text }) => ({ range: this.#text.rangeOf(start, end), text })));
        this.#editor.pushUndoStop();
    }

    #decorate(name, stretches) {
        const stickiness = monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;
        const collection = this.#decorations.get(name) ?? this.#editor.createDecorationsCollection();
        this.#decorations.set(name, collection);
        collection.set(stretches.map(([start, end, options]) => ({ range: this.#text.rangeOf(start, end), options: { stickiness, ...options } })));
    }

    #repaint() {
        this.#frame ||= requestAnimationFrame(() => {
            this.#frame = 0;
            const [view] = this.#editor.getVisibleRanges();
            if (this.#colors && view) {
                // A margin, since the editor scrolls a frame ahead of this code.
                const [start, end] = [view.getStartPosition(), view.getEndPosition()].map(position => this.#text.offsetOf(position));
                this.#paint(start - (end - start) / 2, end + (end - start) / 2);
            }
        });
    }

    #paint(start, end) {
        const { spans, hueOf, shadeOf } = this.#colors;
        const stretches = [];
        for (let span = firstWhere(shadeOf.length, each => spans[3 * each + 1] > start); span < shadeOf.length && spans[3 * span] < end; span++) {
            stretches.push([spans[3 * span], spans[3 * span + 1], { inlineClassName: `${hues[hueOf(spans[3 * span + 2])]} ${shades[shadeOf[span]]}` }]);
        }

        this.#decorate('colors', stretches.filter(([from, to]) => from < to));
    }
}
