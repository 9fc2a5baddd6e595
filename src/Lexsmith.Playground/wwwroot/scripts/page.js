// Joins the panes to the session, the examples and the address.
import { Address } from './address.js';
import { CodePane } from './code-pane.js';
import { copyButton, followTheme, setUpTabs } from './controls.js';
import { byId, element, notify, reportFailure } from './dom.js';
import { Editor } from './editor.js';
import { Engine, Stopped } from './engine.js';
import { examples } from './examples.js';
import { setUpOpening } from './files.js';
import { loadMonaco } from './monaco.js';
import { sampleInputs } from './sample-inputs.js';
import { Session } from './session.js';
import { SpecPane } from './spec-pane.js';
import { TokenPane } from './token-pane.js';

// .NET and the editor are downloaded side by side.
const reader = new Engine();
const readyMade = reader.call('ListReadyMade').catch(reportFailure);
byId('dismiss').onclick = () => notify(null);
await loadMonaco().catch(error => {
    reportFailure(error);
    return new Promise(() => { });
});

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
        byId('convert').onclick = () => session.ask(scan, 'Convert')
            .then(text => goTo({ spec: text, input: input.text }), error => error instanceof Stopped || reportFailure(error));
    },
    onFailure(error) {
        specPane.showFailure();
        reportFailure(error);
    },
});
const tokenPane = new TokenPane(session, spec, input);
const codePane = new CodePane(session, input);
const address = new Address(() => ({ spec: spec.text, input: input.text }));
const starts = new Map();

// Whether the texts are just as the list gave them. The next choice then takes their entry of the history.
let isBrowsing = false;

function update(isNewSpec = false) {
    isBrowsing = false;
    byId('results-pane').ariaBusy = true;
    session.update(spec.text, input.text, isNewSpec);
}

function onEdit() {
    notify(null);
    update();
    address.saveSoon();
}

function load(texts) {
    spec.text = texts.spec;
    input.text = texts.input;
    byId('examples').value = [...starts].find(([, start]) => start.spec === spec.text)?.[0] ?? '';
    specPane.recolor();
    codePane.expire();
    update(true);
    tokenPane.startAt(texts.chosen ? input.text.indexOf(texts.chosen) : null);
}

/** Loads other texts as a new entry of the history, so that going back brings the present ones again. */
function goTo(texts, isNewEntry = true) {
    isNewEntry && address.save();
    notify(null);
    load(texts);
    address.save(isNewEntry);
}

function offer(label, entries) {
    entries.forEach(entry => starts.set(entry.name, entry));
    byId('examples').append(element('optgroup', { label }, ...entries.map(entry => element('option', { selected: entry.spec === spec.text }, entry.name))));
}

spec.onEdit = () => {
    byId('examples').value = '';
    specPane.recolor();
    codePane.expire();
    onEdit();
};
input.onEdit = onEdit;
byId('examples').onchange = event => {
    goTo(starts.get(event.target.value), !isBrowsing);
    isBrowsing = true;
};
setUpOpening('spec', text => goTo({ spec: text, input: input.text }));
setUpOpening('input', text => goTo({ spec: spec.text, input: text }));
copyButton(byId('share'), () => address.save(), 'The link is in the address bar.');
followTheme();
setUpTabs(tab => {
    byId('trivia-label').hidden = tab.id !== 'tokens-tab';
    byId('code-actions').hidden = tab.id !== 'code-tab';
    codePane.refresh();
});

offer('Examples', examples);
addEventListener('hashchange', () => notify(null));
address.follow(texts => {
    load(texts ?? (texts === null && spec.text ? { spec: spec.text, input: input.text } : examples[0]));
    texts === null && notify('This link could not be read. It may have been cut short on its way.');
});
readyMade.then(specs => specs && offer(
    'Ready-made specs',
    Object.entries(specs).map(([name, text]) => ({ name, spec: text, input: sampleInputs[name] ?? sampleInputs.plain }))));
