export const byId = id => document.getElementById(id);

/** Makes an element. Strings among its children become text, never markup; that is how all of a user's text gets on the page. */
export function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children.filter(child => child || child === 0));
    return made;
}

export const count = (number, noun) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

/** Shows a message at the top of the window, or with none hides it. */
export function notify(message) {
    byId('notice').firstElementChild.textContent = message ?? '';
    byId('notice').hidden = !message;
}

export const reportFailure = error =>
    notify(`Lexsmith could not go on: ${error.message.replace(/\.?\s*$/, '.')} Reloading the page starts it again, and keeps your texts.`);

/** The least index below `length` at which a test holds that holds for all later ones too; `length` if there is none. */
export function firstWhere(length, holds) {
    let low = 0;
    for (let high = length; low < high;) {
        const middle = (low + high) >>> 1;
        holds(middle) ? high = middle : low = middle + 1;
    }

    return low;
}
