import { firstWhere } from './dom.js';

const lineEnds = ['\n', '\r\n', '\r'];
const anyLineEnd = /\r\n?|\n/g;

/**
 * The text of a Monaco model, as it was given. A model has one line end for all its lines, which would change the tokens of a text that mixes them.
 * So each line's own is kept here, through edits and undoing, and offsets count in the text that has them.
 */
export class ExactText {
    #model;

    // For each line but the last, an index into lineEnds. An array is never changed, so that versions can share it.
    #ends = new Uint8Array();
    #endsByVersion = new Map();
    #text = '';
    #lineStarts = null;

    constructor(model) {
        this.#model = model;
        model.onDidChangeContent(event => event.isFlush || this.#follow(event));
        this.value = '';
    }

    get value() {
        let line = 0;
        return this.#text ??= this.#model.getValue().replace(anyLineEnd, () => lineEnds[this.#ends[line++]]);
    }

    set value(text) {
        this.#ends = Uint8Array.from(text.match(anyLineEnd) ?? [], end => lineEnds.indexOf(end));
        [this.#text, this.#lineStarts] = [text, null];

        // A model takes one byte order mark off, and must leave the text's own.
        this.#model.setValue('\uFEFF' + text);
        this.#endsByVersion = new Map([[this.#model.getAlternativeVersionId(), this.#ends]]);
    }

    offsetOf({ lineNumber, column }) {
        return this.#starts[lineNumber - 1] + column - 1;
    }

    rangeOf(start, end) {
        const starts = this.#starts;
        const [from, to] = [start, end].map(offset => firstWhere(starts.length, line => starts[line] > offset));
        return new monaco.Range(from, start - starts[from - 1] + 1, to, end - starts[to - 1] + 1);
    }

    get #starts() {
        if (!this.#lineStarts) {
            const starts = this.#lineStarts = new Int32Array(this.#ends.length + 1);
            this.#ends.forEach((end, line) => starts[line + 1] = starts[line] + this.#model.getLineLength(line + 1) + lineEnds[end].length);
        }

        return this.#lineStarts;
    }

    #follow({ changes, isUndoing, isRedoing }) {
        const version = this.#model.getAlternativeVersionId();
        this.#ends = ((isUndoing || isRedoing) && this.#endsByVersion.get(version)) || changes.reduce(endsAfter, this.#ends);
        this.#endsByVersion.set(version, this.#ends);
        this.#text = this.#lineStarts = null;
    }
}

/** A new line gets the line end of the one that it was typed in, or of the last one that has any. */
function endsAfter(ends, { range, text }) {
    const [first, last, added] = [range.startLineNumber - 1, range.endLineNumber - 1, text.match(anyLineEnd)?.length ?? 0];
    if (added === 0 && first === last) {
        return ends;
    }

    const after = new Uint8Array(ends.length - (last - first) + added).fill(ends[first] ?? ends.at(-1) ?? 0);
    after.set(ends.subarray(0, first));
    after.set(ends.subarray(last), first + added);
    return after;
}
