import { count, element } from './dom.js';
import { hues } from './editor.js';

// A token that `more` has joined may have any number of pieces.
const maxContests = 50;

/** The elements that say why a token won. `goToRule(start, end)` shows a rule in the spec. */
export function explanation({ token, notes, parts, contests }, type, goToRule) {
    const facts = [
        ...token.value !== null && token.value !== token.text ? [['Value', code(token.value)]] : [],
        ...token.error && !type.isError ? [['Value', element('span', { className: 'error' }, token.error)]] : [],
        ...parts.map(({ name, text }) => [name, code(text)]),
    ];
    return [
        element('h3', {}, type.kind, ' ', code(token.text, hues[type.hue])),
        element('p', { className: type.isError ? 'error' : 'grey' }, [`At ${token.position}`, ...notes].join('; ')),
        element('dl', {}, ...facts.flatMap(([name, value]) => [element('dt', {}, name), element('dd', {}, value)])),
        ...contests.slice(0, maxContests).flatMap(contest => [
            element('h4', {}, ...contests.length > 1 ? [code(contest.text), ` in mode ${contest.mode}`] : [contest.hasWinner ? 'Why it won' : 'Why it is an error']),
            element('p', {}, !contest.hasWinner && 'No rule matches here.'),
            element('ol', {}, ...contest.verdicts.map(verdict => element('li', {}, offer(verdict, goToRule)))),
        ]),
        element('p', { className: 'grey' }, contests.length > maxContests && `It has ${count(contests.length - maxContests, 'more piece')}.`),
    ];
}

export const hint = text => [element('p', { className: 'grey' }, text)];

const code = (text, className = '') => element('code', { className }, text);

function offer({ rule, text, wins, reason, place }, goToRule) {
    const className = wins ? 'offer wins' : 'offer';
    const content = [code(rule), element('span', {}, code(text, 'chip'), ' ', reason)];
    return place
        ? element('button', { className, type: 'button', title: 'Go to this rule', onclick: () => goToRule(...place) }, ...content)
        : element('div', { className }, ...content);
}
