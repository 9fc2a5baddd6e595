import { copyButton } from './controls.js';
import { byId, element, reportFailure } from './dom.js';
import { Editor, hues } from './editor.js';
import { Engine, coalesce } from './engine.js';
import { saveFile } from './files.js';

/** The generated C#, and the steps that take a spec into a project. Both are made only while they are in view, and given out only for the present spec. */
export class CodePane {
    #session;
    #input;
    #scan = null;
    #shownLexer;
    #editor = new Editor(byId('code'), { readOnly: true });

    // Lexsmith's own csharp spec colours the code, in a worker that nothing else has to wait for.
    #painter = new Engine();
    #csharp = null;

    refresh = coalesce(() => this.#generate(), reportFailure, byId('code-panel'));
    #paint = coalesce(() => this.#colorCode(), error => {
        this.#painter.stop();
        this.#csharp = null;
        reportFailure(error);
    });

    constructor(session, inputEditor) {
        this.#session = session;
        this.#input = inputEditor;
        byId('results-pane').addEventListener('keydown', event => this.#selectAll(event));
    }

    show(scan) {
        this.#scan = scan;
        this.refresh();
    }

    /** Holds the files back until the next scan, since they are those of an earlier text. */
    expire() {
        this.#scan = null;
        this.#offer(false);
    }

    #offer(isOffered) {
        byId('code-actions').disabled = byId('use-steps').disabled = !isOffered;
    }

    async #generate() {
        const scan = this.#scan;
        if (!scan || (byId('code-panel').hidden && byId('use-panel').hidden)) {
            return;
        }

        if (!scan.isCurrent) {
            this.#showObstacle('The spec has errors. Mend them first: a build would stop at them too.');
        } else if (scan.lexer !== this.#shownLexer) {
            const reply = await this.#session.ask(scan, 'Generate');
            this.#showObstacle(reply.mistake && `A build would stop here: ${reply.mistake}.`);
            if (!reply.mistake) {
                this.#showFiles(reply);
                this.#shownLexer = scan.lexer;
            }
        }

        this.#offer(scan === this.#scan && scan.lexer === this.#shownLexer);
    }

    #showObstacle(message) {
        this.#shownLexer = undefined;
        document.querySelectorAll('.obstacle').forEach(each => Object.assign(each, { textContent: message ?? '', hidden: !message }));
        byId('code').hidden = byId('use-steps').hidden = !!message;
    }

    #showFiles({ className, code, files, program }) {
        this.#editor.text = code;
        byId('code-actions').replaceChildren(...actionsFor(`${className}.g.cs`, () => code));
        byId('use-files').replaceChildren(
            ...Object.entries(files).map(([name, text]) => fileRow(name, () => text)),
            fileRow('input.txt', () => this.#input.text),
            fileRow('Program.cs', () => program));
        byId('use-code').textContent = program;
        this.#paint();
    }

    /** The browser would select the whole page. */
    #selectAll(event) {
        if (event.key.toLowerCase() === 'a' && (event.ctrlKey || event.metaKey) && byId('tokens-panel').hidden && !byId('code').contains(event.target)) {
            event.preventDefault();
            byId('use-panel').hidden ? this.#editor.select(0, this.#editor.text.length) : getSelection().selectAllChildren(byId('use-code'));
        }
    }

    async #colorCode() {
        const { types } = (await (this.#csharp ??= this.#painter.call('Compile', 'import csharp', false))).lexer;
        const [code, sample] = [this.#editor.text, byId('use-code').textContent];
        const [codeSpans, spans] = await Promise.all([code, sample].map(text => this.#painter.call('Tokenize', text)));
        if (code === this.#editor.text && sample === byId('use-code').textContent) {
            const wasSelected = getSelection().containsNode(byId('use-code'), true) && !getSelection().isCollapsed;
            this.#editor.color(codeSpans, type => types[type].hue);

            // New elements would end the user's selection.
            wasSelected || byId('use-code').replaceChildren(...Array.from({ length: spans.length / 3 }, (_, index) =>
                element('span', { className: hues[types[spans[3 * index + 2]].hue] }, sample.slice(spans[3 * index], spans[3 * index + 1]))));
        }
    }
}

const actionsFor = (name, read) => [
    copyButton(element('button', { type: 'button', className: 'quiet', ariaLabel: `Copy ${name}` }, 'Copy'), read, 'Save the file instead.'),
    element('button', { type: 'button', className: 'quiet', ariaLabel: `Save ${name}`, onclick: () => saveFile(name, read()) }, 'Save'),
];

const fileRow = (name, read) => element('li', {}, element('code', {}, name), ...actionsFor(name, read));
