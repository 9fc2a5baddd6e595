import { byId, element, reportFailure } from './dom.js';
import { Editor, hues } from './editor.js';
import { Engine, coalesce } from './engine.js';
import { saveFile } from './files.js';

// Laying out megabytes of tables would stall the page. Saving gives the whole file.
const maxShown = 300_000;

/** The generated C#, and the steps that take a spec into a project. Both are made only while they are in view. */
export class CodePane {
    #session;
    #scan = null;
    #shownLexer;
    #editor = new Editor(byId('code'), { readOnly: true });

    // Lexsmith's own csharp spec colours the code, in a worker that nothing else has to wait for.
    #painter = new Engine();
    #csharp = null;

    refresh = coalesce(() => this.#generate(), reportFailure, byId('code-panel'));
    #paint = coalesce(() => this.#colorCode(), reportFailure);

    constructor(session) {
        this.#session = session;
    }

    show(scan) {
        this.#scan = scan;
        this.refresh();
    }

    async #generate() {
        const scan = this.#scan;
        if (!scan || scan.lexer === this.#shownLexer || (byId('code-panel').hidden && byId('use-panel').hidden)) {
            return;
        }

        const { className, namespace, code, mistake, files } = scan.lexer ? await this.#session.ask(scan, 'Generate') : { className: 'MyLexer', code: '', files: {} };
        this.#shownLexer = scan.lexer;
        this.#editor.text = mistake ? `// ${mistake}.` : code.length > maxShown ? `${code.slice(0, code.lastIndexOf('\n', maxShown))}\n\n// Save the file to see the rest.\n` : code;
        Object.assign(byId('save-code'), { disabled: !code, onclick: () => saveFile(`${className}.g.cs`, code) });
        const buttons = Object.entries(files).flatMap(([name, text], index) => [index > 0 ? 'and ' : '', element('button', { type: 'button', onclick: () => saveFile(name, text) }, name), ' ']);
        byId('use-files').replaceChildren('Save ', ...buttons.length > 0 ? buttons : ['the spec '], 'in its folder.');
        byId('use-code').textContent = usage(className, namespace);
        this.#paint();
    }

    async #colorCode() {
        const { types } = (await (this.#csharp ??= this.#painter.call('Compile', 'import csharp', false))).lexer;
        const [code, sample] = [this.#editor.text, byId('use-code').textContent];
        const [codeSpans, spans] = await Promise.all([code, sample].map(text => this.#painter.call('Tokenize', text)));
        if (code === this.#editor.text && sample === byId('use-code').textContent) {
            this.#editor.color(codeSpans, type => types[type].hue);
            byId('use-code').replaceChildren(...Array.from({ length: spans.length / 3 }, (_, index) =>
                element('span', { className: hues[types[spans[3 * index + 2]].hue] }, sample.slice(spans[3 * index], spans[3 * index + 1]))));
        }
    }
}

const usage = (className, namespace) => `${namespace ? `using ${namespace};\n\n` : ''}foreach (var token in ${className}.Tokenize(File.ReadAllText("input.txt")))
{
    Console.WriteLine($"{token.Location} {token.Kind} {token.Text}");
}`;
