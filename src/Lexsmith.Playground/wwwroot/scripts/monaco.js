// The Monaco editor. The build copies its files from a NuGet package into monaco/.

/** Sets the global `monaco`. */
export async function loadMonaco() {
    const folder = new URL('../monaco/vs', import.meta.url).href;
    await new Promise((resolve, reject) => {
        const fail = () => reject(new Error('its editor could not be loaded'));
        const onload = () => {
            require.config({ paths: { vs: folder } });
            require(['vs/editor/editor.main'], resolve, fail);
        };
        document.head.append(Object.assign(document.createElement('script'), { src: `${folder}/loader.js`, onload, onerror: fail }));
    });
}

/** A plain editor, which writes only what the user types, and whose colours all come from Lexsmith. */
export const plainOptions = {
    automaticLayout: true,
    tabFocusMode: true,
    editContext: false,
    contextmenu: false,
    fontFamily: getComputedStyle(document.documentElement).getPropertyValue('--mono'),

    // A phone zooms in on a field with smaller text.
    ...matchMedia('(pointer: coarse)').matches ? { fontSize: 16, lineHeight: 23 } : { fontSize: 13, lineHeight: 21 },
    padding: { top: 10, bottom: 10 },
    lineNumbersMinChars: 4,
    lineDecorationsWidth: 14,
    wrappingIndent: 'none',
    scrollBeyondLastLine: false,
    scrollbar: { alwaysConsumeMouseWheel: false, useShadows: false, verticalScrollbarSize: 8, horizontalScrollbarSize: 8 },
    overviewRulerLanes: 0,
    renderFinalNewline: 'on',
    renderLineHighlight: 'none',
    minimap: { enabled: false },
    stickyScroll: { enabled: false },
    guides: { indentation: false },
    folding: false,
    links: false,
    colorDecorators: false,
    matchBrackets: 'never',
    occurrencesHighlight: 'off',
    selectionHighlight: false,
    unicodeHighlight: { ambiguousCharacters: false, invisibleCharacters: false, nonBasicASCII: false },
    unusualLineTerminators: 'off',
    autoClosingBrackets: 'never',
    autoClosingQuotes: 'never',
    autoSurround: 'never',
    autoIndent: 'none',
    trimAutoWhitespace: false,
    useTabStops: false,
    detectIndentation: false,
    quickSuggestions: false,
    wordBasedSuggestions: 'off',
};
