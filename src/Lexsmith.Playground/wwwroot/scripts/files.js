import { element, notify } from './dom.js';

const maxSize = 2 << 20;

/** Lets the user choose a file, and passes on its text. */
export function openFile(use) {
    const chooser = element('input', { type: 'file' });
    chooser.onchange = async () => {
        const [file] = chooser.files;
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
    chooser.click();
}

export function saveFile(name, text) {
    const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
    element('a', { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
