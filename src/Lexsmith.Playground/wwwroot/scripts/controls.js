import { byId, notify } from './dom.js';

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

/** Keeps the theme's button and the editors in step with the theme that theme.js has set. */
export function followTheme() {
    const follow = () => {
        const isDark = document.documentElement.dataset.theme === 'dark';
        byId('theme').ariaPressed = isDark;
        monaco.editor.setTheme(isDark ? 'vs-dark' : 'vs');
    };
    new MutationObserver(follow).observe(document.documentElement, { attributeFilter: ['data-theme'] });
    follow();
}

/** Makes a button copy what `read` gives or promises. `advice` says what to do if the browser refuses. */
export function copyButton(button, read, advice) {
    const label = button.textContent;
    button.onclick = async () => {
        const text = await read();
        try {
            await navigator.clipboard.writeText(text);
            button.textContent = 'Copied';
            setTimeout(() => button.textContent = label, 1500);
        } catch {
            notify(`The browser did not let the page copy. ${advice}`);
        }
    };
    return button;
}
