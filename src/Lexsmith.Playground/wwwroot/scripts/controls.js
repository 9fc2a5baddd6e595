import { byId } from './dom.js';

/** Makes the tabs work by pointer and by arrow keys. `onShow` gets the tab that was chosen. */
export function setUpTabs(onShow) {
    const tabs = [...document.querySelectorAll('[role="tab"]')];
    const show = chosen => {
        for (const tab of tabs) {
            tab.ariaSelected = tab === chosen;
            tab.tabIndex = tab === chosen ? 0 : -1;
            byId(tab.getAttribute('aria-controls')).hidden = tab !== chosen;
        }

        chosen.focus();
        onShow(chosen);
    };
    tabs.forEach((tab, index) => {
        tab.onclick = () => show(tab);
        tab.onkeydown = event => {
            const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
            if (target !== undefined) {
                event.preventDefault();
                show(tabs.at(target % tabs.length));
            }
        };
    });
}

/** The colours follow the system until the button is pressed. */
export function setUpTheme() {
    const button = byId('theme');
    button.ariaPressed = matchMedia('(prefers-color-scheme: dark)').matches;
    button.onclick = () => {
        button.ariaPressed = button.ariaPressed !== 'true';
        document.documentElement.dataset.theme = button.ariaPressed === 'true' ? 'dark' : 'light';
    };
}
