import { Engine, Stopped, coalesce } from './engine.js';

// A new worker takes a while to start, so a stale compile that is nearly done is worth waiting for.
const patience = 2000;

/**
 * Keeps a worker in step with the spec and the input. After each step it tells its listener:
 * `onCompiling()`, `onCompiled(reply)`, `onScanned(scan)` and `onFailure(error)`. A step that an edit has overtaken is not told.
 */
export class Session {
    #engine = new Engine();
    #listener;
    #wanted = null;

    // The spec that the worker has compiled, or is compiling.
    #sent = null;
    #keepsLastGood = false;
    #compiled = null;
    #compilingSince = null;
    #isWarm = false;
    #interruption = 0;
    #scan = null;
    #catchUp = coalesce(() => this.#step(), error => this.#fail(error));

    constructor(listener) {
        this.#listener = listener;
    }

    /** Takes the present texts. `isNewSpec` says that the spec is no edit of the last one, whose lexer is then of no use. */
    update(spec, input, isNewSpec = false) {
        this.#wanted = { spec, input };
        if (isNewSpec && spec !== this.#sent) {
            this.#keepsLastGood = false;
            this.#sent = null;
        }

        this.#interruptIfStale();
        this.#catchUp();
    }

    /** Asks about the tokens of a scan. It fails with Stopped if the worker has moved on from them. */
    ask(scan, method, ...args) {
        return scan === this.#scan ? this.#engine.call(method, ...args) : Promise.reject(new Stopped());
    }

    async #step() {
        const wanted = this.#wanted;
        this.#scan = null;
        if (wanted.spec !== this.#sent) {
            await this.#compile(wanted.spec);
        }

        if (this.#wanted.spec !== this.#sent) {
            return;
        }

        const { input } = this.#wanted;
        const { lexer, problems } = this.#compiled;
        this.#listener.onCompiled(this.#compiled);
        const spans = lexer ? await this.#engine.call('Tokenize', input) : new Int32Array();
        if (this.#wanted.input === input && this.#wanted.spec === this.#sent) {
            this.#scan = { spans, lexer, isCurrent: !problems.some(problem => problem.isError) };
            this.#listener.onScanned(this.#scan);
        }
    }

    async #compile(spec) {
        this.#listener.onCompiling();
        if (!this.#isWarm) {
            // Waits for the download, which interrupting would only start again.
            await this.#engine.call('ColorSpec', '');
            this.#isWarm = true;
            spec = this.#wanted.spec;
        }

        const keepsLastGood = this.#keepsLastGood;
        this.#keepsLastGood = true;
        this.#sent = spec;
        this.#compilingSince = performance.now();
        try {
            this.#compiled = await this.#engine.call('Compile', spec, keepsLastGood);
        } finally {
            this.#compilingSince = null;
            clearTimeout(this.#interruption);
        }
    }

    #interruptIfStale() {
        clearTimeout(this.#interruption);
        if (this.#compilingSince !== null && this.#wanted.spec !== this.#sent) {
            this.#interruption = setTimeout(() => this.#restart(), this.#compilingSince + patience - performance.now());
        }
    }

    #restart() {
        this.#engine.stop();
        this.#sent = this.#scan = null;
        this.#isWarm = false;
    }

    // After running out of memory, .NET cannot go on. The next edit gets a new worker.
    #fail(error) {
        this.#restart();
        this.#listener.onFailure(error);
    }
}
