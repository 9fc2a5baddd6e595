// Joins the panes to the session, the examples and the link.
import { CodePane } from './code-pane.js';
import { setUpTabs, setUpTheme } from './controls.js';
import { byId, element, notify, reportFailure } from './dom.js';
import { Editor } from './editor.js';
import { Engine, Stopped } from './engine.js';
import { examples } from './examples.js';
import { openFile } from './files.js';
import { fromFragment, toFragment } from './link.js';
import { sampleInputs } from './sample-inputs.js';
import { Session } from './session.js';
import { SpecPane } from './spec-pane.js';
import { TokenPane } from './token-pane.js';

const reader = new Engine();
const specPane = new SpecPane(reader);
const [spec, input] = [specPane.editor, new Editor(byId('input'))];
const session = new Session({
    onCompiling() {
        specPane.showCompiling();
        byId('results-pane').classList.add('stale');
    },
    onCompiled: compiled => specPane.show(compiled),
    onScanned(scan) {
        tokenPane.show(scan);
        codePane.show(scan);
        byId('results-pane').classList.toggle('stale', !scan.isCurrent && !!scan.lexer);
        byId('results-pane').ariaBusy = false;
        byId('convert').hidden = !(scan.isCurrent && scan.lexer.isGrammar);
        byId('convert').onclick = () => session.ask(scan, 'Convert').then(text => goTo({ spec: text, input: input.text }), error => error instanceof Stopped || reportFailure(error));
    },
    onFailure(error) {
        specPane.showFailure();
        reportFailure(error);
    },
});
const tokenPane = new TokenPane(session, spec, input);
const codePane = new CodePane(session);
const starts = new Map();
let linkTimer = 0;

function update(isNewSpec = false) {
    byId('results-pane').ariaBusy = true;
    session.update(spec.text, input.text, isNewSpec);
}

/** Keeps the address in step with the texts, so that reloading loses nothing. */
async function saveLink() {
    clearTimeout(linkTimer);
    const timer = linkTimer;
    const fragment = await toFragment(spec.text, input.text);
    if (timer === linkTimer) {
        history.replaceState(null, '', fragment);
    }

    return new URL(fragment, location).href;
}

function onEdit() {
    notify(null);
    update();
    clearTimeout(linkTimer);
    linkTimer = setTimeout(saveLink, 400);
}

function load(texts) {
    clearTimeout(linkTimer);
    linkTimer = 0;
    notify(null);
    spec.text = texts.spec.replaceAll(/\r\n?/g, '\n');
    input.text = texts.input;
    byId('examples').value = [...starts].find(([, start]) => start.spec === spec.text)?.[0] ?? '';
    specPane.recolor();
    update(true);
    tokenPane.startAt(texts.chosen ? input.text.indexOf(texts.chosen) : null);
}

/** Loads other texts as a new entry of the history, so that going back brings the present ones again. */
async function goTo(texts) {
    await saveLink();
    history.pushState(null, '', await toFragment(texts.spec, texts.input));
    load(texts);
}

async function followLink() {
    const fragment = location.hash;
    const texts = fragment.length > 1 ? await fromFragment(fragment).catch(() => null) : examples[0];
    if (fragment === location.hash) {
        load(texts ?? (spec.text ? { spec: spec.text, input: input.text } : examples[0]));
        notify(texts ? null : 'This link could not be read. It may have been cut short on its way.');
    }
}

function offer(label, entries) {
    entries.forEach(entry => starts.set(entry.name, entry));
    byId('examples').append(element('optgroup', { label }, ...entries.map(({ name }) => element('option', { selected: starts.get(name).spec === spec.text }, name))));
}

spec.onEdit = () => {
    byId('examples').value = '';
    specPane.recolor();
    onEdit();
};
input.onEdit = onEdit;
byId('examples').onchange = event => goTo(starts.get(event.target.value));
byId('open-spec').onclick = () => openFile(text => goTo({ spec: text, input: input.text }));
byId('open-input').onclick = () => openFile(text => goTo({ spec: spec.text, input: text }));
byId('share').onclick = async ({ target }) => {
    const link = await saveLink();
    try {
        await navigator.clipboard.writeText(link);
        target.textContent = 'Copied';
        setTimeout(() => target.textContent = 'Copy link', 1500);
    } catch {
        notify('The browser did not let the page copy. The link is in the address bar.');
    }
};
setUpTheme();
setUpTabs(tab => {
    byId('trivia-label').hidden = tab.id !== 'tokens-tab';
    byId('save-code').hidden = tab.id !== 'code-tab';
    codePane.refresh();
});
addEventListener('hashchange', followLink);

offer('Examples', examples);
followLink();
reader.call('ListReadyMade').then(
    specs => offer('Ready-made specs', Object.entries(specs).map(([name, text]) => ({ name, spec: text, input: sampleInputs[name] ?? sampleInputs.plain }))),
    reportFailure);
