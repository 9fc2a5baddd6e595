/** What a call fails with when its worker was stopped on purpose. */
export class Stopped extends Error { }

/** Lexsmith in a worker of its own, which starts on first use. It answers calls in order. */
export class Engine {
    #worker = null;
    #waiting = new Map();
    #calls = 0;

    call(method, ...args) {
        this.#worker ??= this.#start();
        const id = this.#calls++;
        this.#worker.postMessage({ id, method, args });
        return new Promise((resolve, reject) => this.#waiting.set(id, { resolve, reject }));
    }

    /** Ends the worker, which is the only way to interrupt it. The next call starts another, which knows no spec. */
    stop(reason = new Stopped()) {
        this.#worker?.terminate();
        this.#worker = null;
        this.#waiting.forEach(({ reject }) => reject(reason));
        this.#waiting.clear();
    }

    #start() {
        const worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
        worker.onerror = event => this.stop(new Error(event.message || 'its worker could not be loaded'));
        worker.onmessage = ({ data: { id, result, error } }) => {
            const caller = this.#waiting.get(id);
            this.#waiting.delete(id);
            error === undefined ? caller?.resolve(result) : caller?.reject(new Error(error));
        };
        return worker;
    }
}

/**
 * Wraps a job so that only one run goes at a time. Calls during a run lead to one more, which sees the newest state.
 * `target` is the element that the job fills, if it has one, and is marked as busy meanwhile.
 */
export function coalesce(job, onFailure, target = {}) {
    let running = false;
    let again = false;
    return async () => {
        again = true;
        if (running) {
            return;
        }

        target.ariaBusy = running = true;
        while (again) {
            again = false;
            await job().catch(error => error instanceof Stopped || onFailure(error));
        }

        target.ariaBusy = running = false;
    };
}
