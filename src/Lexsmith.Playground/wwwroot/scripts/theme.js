// Not a module, so that it runs before the page is first drawn. The colours follow the system until the user has chosen.
{
    const key = 'lexsmith-theme';
    const root = document.documentElement;
    const system = matchMedia('(prefers-color-scheme: dark)');
    let chosen = null;
    const show = () => root.dataset.theme = chosen ?? (system.matches ? 'dark' : 'light');
    try {
        chosen = localStorage.getItem(key);
    } catch {
        // The storage is blocked.
    }

    show();
    system.addEventListener('change', show);
    addEventListener('click', ({ target }) => {
        if (target.id === 'theme') {
            chosen = root.dataset.theme === 'dark' ? 'light' : 'dark';
            show();
            try {
                localStorage.setItem(key, chosen);
            } catch {
                // The choice then lasts as long as the page.
            }
        }
    });
}
