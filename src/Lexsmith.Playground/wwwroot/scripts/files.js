import { byId, element, notify } from './dom.js';

const maxSize = 2 << 20;

/** Makes a pane's Open button let the user choose a file, and passes on its text. */
export function setUpOpening(pane, use) {
    const chooser = byId(`${pane}-file`);
    byId(`open-${pane}`).onclick = () => chooser.click();
    chooser.onchange = async () => {
        const [file] = chooser.files;

        // So that choosing the same file again counts as a change.
        chooser.value = '';
        if (file.size > maxSize) {
            return notify(`${file.name} is larger than 2 MB, which is too much for this page. The lexsmith command takes files of any size.`);
        }

        const bytes = new Uint8Array(await file.arrayBuffer());
        const encoding = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.slice(0, 2).join()] ?? 'utf-8';
        let text;
        try {
            text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
        } catch {
            return notify(`${file.name} is not valid ${encoding.toUpperCase()}. Save it as UTF-8, and open it again.`);
        }

        use(text);
    };
}

export function saveFile(name, text) {
    const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
    element('a', { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
