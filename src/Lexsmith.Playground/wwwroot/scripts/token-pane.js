import { byId, count, firstWhere, reportFailure } from './dom.js';
import { coalesce } from './engine.js';
import { TokenList } from './token-list.js';
import { explanation, hint } from './why.js';

/** Shows a scan: the input's colours, the list of tokens, and why the chosen one won. */
export class TokenPane {
    #session;
    #spec;
    #input;
    #list;
    #scan = { spans: [] };

    // The chosen token is the one at this offset of the input, so the choice outlasts an edit of the spec. Null stands for the first that is listed.
    #offset = null;
    #chosen = -1;
    #explain = coalesce(() => this.#showExplanation(), reportFailure, byId('why'));

    constructor(session, specEditor, inputEditor) {
        this.#session = session;
        this.#spec = specEditor;
        this.#input = inputEditor;
        this.#list = new TokenList(byId('tokens'), (scan, indices) => session.ask(scan, 'Describe', indices));
        this.#list.onChoose = index => {
            this.#offset = this.#scan.spans[3 * index];
            this.#choose(index);
            inputEditor.reveal(this.#offset);
        };
        inputEditor.onCaret = offset => this.chooseAt(offset);
        byId('trivia').onchange = () => this.show(this.#scan);
    }

    show(scan) {
        const { spans, lexer, isCurrent } = this.#scan = scan;
        this.#input.color(spans, code => lexer.types[code].hue, code => !lexer.types[code].isTrivia);
        this.#list.show(scan, byId('trivia').checked);
        this.#offset === null ? this.#choose(this.#list.first) : this.chooseAt(this.#offset);

        let errors = 0;
        for (let index = 2; index < spans.length; index += 3) {
            errors += lexer.types[spans[index]].isError;
        }

        const counts = [count(this.#list.length, 'token'), errors > 0 && count(errors, 'error'), !isCurrent && 'from the last spec that compiled'];
        byId('input-status').textContent = lexer ? counts.filter(Boolean).join(' · ') : '';
        byId('input-status').className = errors > 0 && isCurrent ? 'status error' : 'status';
    }

    /** Forgets the tokens of another input. The next scan starts with the token at this offset chosen. */
    startAt(offset) {
        this.#offset = offset;
        this.#scan = { spans: [] };
        this.#list.show(this.#scan, false);
        byId('why').replaceChildren();
        byId('input-status').textContent = '';
    }

    /** Chooses the token at a caret. At the start of trivia that is the token before it, which the user has just typed. */
    chooseAt(offset) {
        this.#offset = offset;
        const { spans, lexer } = this.#scan;
        const index = Math.min(firstWhere(spans.length / 3, token => spans[3 * token + 1] > offset), spans.length / 3 - 1);
        const isBlank = token => lexer.types[spans[3 * token + 2]].isTrivia && !byId('trivia').checked;
        this.#choose(index > 0 && spans[3 * index] === offset && isBlank(index) && !isBlank(index - 1) ? index - 1 : index);
    }

    #choose(index) {
        this.#chosen = index;
        this.#list.choose(index);
        this.#input.mark('chosen', index < 0 ? [] : [this.#scan.spans.slice(3 * index, 3 * index + 2)]);
        this.#explain();
    }

    async #showExplanation() {
        const [scan, index] = [this.#scan, this.#chosen];
        if (index < 0) {
            this.#spec.mark('chosen', []);
            return byId('why').replaceChildren(...hint(scan.lexer ? 'Type some input, and choose a token to see why it won.' : 'The tokens appear when the spec has no errors.'));
        }

        const reply = await this.#session.ask(scan, 'Explain', index);

        // After errors the lexer is that of an earlier text, in which the rules stood elsewhere.
        const verdicts = reply.contests.flatMap(contest => contest.verdicts);
        verdicts.forEach(verdict => verdict.place = scan.isCurrent ? verdict.place : null);
        const places = verdicts.filter(verdict => verdict.wins && verdict.place).map(verdict => verdict.place);
        this.#spec.mark('chosen', [...new Map(places.map(place => [place[0], place])).values()]);
        byId('why').replaceChildren(...explanation(reply, scan.lexer.types[scan.spans[3 * index + 2]], (start, end) => this.#spec.select(start, end)));
    }
}
