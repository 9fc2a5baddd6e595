import { fromFragment, toFragment } from './link.js';

const draftKey = 'lexsmith-draft';
const delay = 400;

/**
 * Keeps the address in step with the texts, so that reloading and going back lose nothing.
 * Packing a link takes time, which a page that is being left does not have. So it leaves its texts as a draft in the tab's storage.
 */
export class Address {
    #read;
    #timer = 0;
    #writes = Promise.resolve();
    #unwritten = 0;

    // Counts the moves through the history. A write that was meant for another entry is dropped.
    #moves = 0;

    // The address that the texts came from or were last written to; null while a link is being unpacked.
    #fragment = null;

    /** `read()` gives the present spec and input. */
    constructor(read) {
        this.#read = read;
    }

    /** Calls `load` now and whenever the user goes to another link: with its texts, with null if it is damaged, or with nothing if there is none. */
    follow(load) {
        const arrive = async draft => {
            const move = ++this.#moves;
            const fragment = location.hash;
            this.#fragment = null;
            const texts = draft ?? (fragment.length > 1 ? await fromFragment(fragment).catch(() => null) : undefined);
            if (move === this.#moves) {
                this.#fragment = fragment;
                load(texts);
                draft && this.save();
            }
        };
        addEventListener('hashchange', () => {
            const draft = takeDraft(false);
            (this.#timer || this.#unwritten) && this.#leaveDraft();
            this.#cancel();
            arrive(draft);
        });
        addEventListener('pagehide', () => location.hash === this.#fragment && this.#leaveDraft());
        const { type } = performance.getEntriesByType('navigation')[0];
        const draft = takeDraft(type === 'reload');
        arrive(type === 'navigate' ? undefined : draft);
    }

    saveSoon() {
        this.#cancel();
        this.#timer = setTimeout(() => this.save(), delay);
    }

    /** Puts the present texts in the present entry of the history, or in a new one, and gives their link. */
    save(isNewEntry = false) {
        this.#cancel();
        const [{ spec, input }, move] = [this.#read(), this.#moves];
        this.#unwritten++;
        return this.#writes = this.#writes.then(async () => {
            const fragment = await toFragment(spec, input);
            this.#unwritten--;
            if (move === this.#moves && location.hash === this.#fragment) {
                // A browser refuses a very long address, and too many changes in a row.
                attempt(() => history[isNewEntry ? 'pushState' : 'replaceState'](null, '', fragment));
                this.#fragment = location.hash;
            }

            return location.href.split('#')[0] + fragment;
        });
    }

    #cancel() {
        clearTimeout(this.#timer);
        this.#timer = 0;
    }

    #leaveDraft() {
        attempt(() => sessionStorage.setItem(draftKey, JSON.stringify({ fragment: this.#fragment, ...this.#read() })));
    }
}

/** A reload may ask for the address that the page had a moment before it was left, so any draft fits it. */
function takeDraft(isReload) {
    return attempt(() => {
        const draft = JSON.parse(sessionStorage.getItem(draftKey));
        sessionStorage.removeItem(draftKey);
        return isReload || draft?.fragment === location.hash ? draft : undefined;
    });
}

/** The storage may be full or blocked. */
function attempt(action) {
    try {
        return action();
    } catch {
        return undefined;
    }
}
