import { byId, count, element, reportFailure } from './dom.js';
import { Editor } from './editor.js';
import { coalesce } from './engine.js';

const maxListed = 100;
const maxMarked = 1000;

/** The spec's editor, with its status and its diagnostics. */
export class SpecPane {
    editor = new Editor(byId('spec'));

    #reader;
    #shown = null;
    #clock = 0;

    /** Colours the spec. `reader` compiles nothing, so colours keep up while a slow compile runs. */
    recolor = coalesce(async () => {
        const { text } = this.editor;
        const spans = await this.#reader.call('ColorSpec', text);
        if (text === this.editor.text) {
            this.editor.color(spans);
        }
    }, error => {
        this.#reader.stop();
        reportFailure(error);
    });

    constructor(reader) {
        this.#reader = reader;
    }

    showCompiling() {
        const since = performance.now();
        const verb = this.#shown ? 'Compiling' : 'Loading Lexsmith';
        this.#setStatus('busy', `${verb}…`);
        this.#clock = setInterval(() => byId('spec-status').textContent = `${verb}… ${Math.round((performance.now() - since) / 1000)} s`, 2000);
    }

    showFailure() {
        this.#setStatus('error', 'Stopped. An edit starts it again.');
    }

    show(compiled) {
        const { problems, lexer } = compiled;
        const [errors, warnings] = [true, false].map(isError => problems.filter(problem => problem.isError === isError));
        const counts = [errors.length > 0 && count(errors.length, 'error'), warnings.length > 0 && count(warnings.length, 'warning')].filter(Boolean);
        const size = errors.length > 0 ? [] : [count(lexer.kinds, 'kind'), count(lexer.states, 'state')];
        this.#setStatus(errors.length > 0 ? 'error' : warnings.length > 0 ? 'warning' : 'ok', [...counts.length > 0 ? counts : ['No problems'], ...size].join(' · '));
        if (compiled === this.#shown) {
            return;
        }

        this.#shown = compiled;
        this.editor.mark('error', errors.slice(0, maxMarked).map(({ start, end }) => [start, end]));
        this.editor.mark('warning', warnings.slice(0, maxMarked).map(({ start, end }) => [start, end]));
        const notes = [problems.length > maxListed && `There are ${(problems.length - maxListed).toLocaleString('en')} more.`, errors.length === 0 && lexer.caveat && `Note: ${lexer.caveat}.`];
        byId('problems').replaceChildren(
            ...[...errors, ...warnings].slice(0, maxListed).map(problem => this.#item(problem)),
            ...notes.filter(Boolean).map(note => element('li', { className: 'grey' }, note)));
    }

    #item({ id, isError, message, line, start, end, fixes }) {
        // An edit moves the text under the offsets, so a fix is only good for the text that was compiled.
        const { text } = this.editor;
        const apply = ({ edits }) => text === this.editor.text && this.editor.replace(edits);
        return element(
            'li',
            { className: isError ? 'error' : 'warning' },
            element(
                'button',
                { type: 'button', className: 'message', onclick: () => this.editor.select(start, end) },
                element('b', {}, `Line ${line}, ${isError ? 'error' : 'warning'} ${id}`), ' ', element('span', {}, message)),
            ...fixes.map(fix => element('button', { type: 'button', className: 'fix', onclick: () => apply(fix) }, fix.title)));
    }

    #setStatus(state, text) {
        clearInterval(this.#clock);
        byId('spec-status').dataset.state = state;
        byId('spec-status').textContent = text;
    }
}
