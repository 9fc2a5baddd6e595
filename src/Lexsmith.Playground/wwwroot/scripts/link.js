// A link holds the spec and the input after its #, the part that a browser sends to no server: a JSON array, deflated, in base64url.

/** A short link could otherwise unpack to gigabytes. */
const maxLength = 8 << 20;

export async function toFragment(spec, input) {
    const packed = new Blob([JSON.stringify([spec, input])]).stream().pipeThrough(new CompressionStream('deflate-raw'));
    const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
    return '#' + btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Gives the spec and the input, or throws if the link is damaged. */
export async function fromFragment(fragment) {
    const bytes = Uint8Array.from(atob(fragment.slice(1).replaceAll('-', '+').replaceAll('_', '/')), character => character.charCodeAt(0));
    const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate-raw')).pipeThrough(new TextDecoderStream()).getReader();
    let json = '';
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
        json += piece.value;
        if (json.length > maxLength) {
            await reader.cancel();
            throw new RangeError('The link holds too much text.');
        }
    }

    const [spec, input] = JSON.parse(json);
    if (typeof spec !== 'string' || typeof input !== 'string') {
        throw new TypeError('The link holds no spec and input.');
    }

    return { spec, input };
}
