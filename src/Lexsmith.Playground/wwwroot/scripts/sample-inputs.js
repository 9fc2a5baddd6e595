// An input for each ready-made spec.
const raw = String.raw;

export const sampleInputs = {
    c: raw`#include <stdio.h>

/* Octal, hexadecimal and escapes have their values. */
int main(void) {
    unsigned mode = 0755u, mask = 0xFF;
    printf("%o\t\x41\n", mode & mask);
    return 0;
}
`,
    csharp: raw`// Values are those of the C# compiler.
var price = 1_000.5m;
var path = @"C:\temp\""new""";
var smile = '\x263A';
Console.WriteLine($"{path}: {price:N2}");
`,
    csv: `name,born,quote
Ada Lovelace,1815,"The engine ""weaves"" patterns"
"Hopper, Grace",1906,"Two
lines"
`,
    epp: raw`class Point { int x = 10; String name = "origin"; } // a comment
`,
    fields: `alpha  beta\tgamma
1 22 333
`,
    go: raw`package main

import "fmt"

func main() {
	count := 0x_FF + 1_000
	fmt.Println("caf\u00e9", count, 'x')
}
`,
    graphql: raw`# Commas count as blanks.
query Moons($planet: String! = "Jupiter") {
  moons(of: $planet, minRadius: 1.5e3) {
    name
    ...Orbit @include(if: true)
  }
}
`,
    html: `<!DOCTYPE html>
<!-- A script's text is not markup. -->
<p class="note" hidden>Fish &amp; chips</p>
<script>if (a < b) show("</p>");</script>
`,
    ini: `; Settings
[server]
host = example.org
port = 8080
`,
    java: raw`// Values are those of javac.
public class Hello {
    static final long MASK = 0xFFFF_FFFFL;
    String text = """
        Hello,
          world\t!""";
}
`,
    'java-stream': `width 12.5 'px' / the rest is a comment
offset -3 "two words"
`,
    javascript: `// A slash is a division or a regex, by what comes before it.
const half = total / 2 / count;
if (ready) /ab+c/i.test(name);
const text = \`\${half} of \${1_000n}\`;
`,
    json: raw`{
  "name": "caf\u00e9",
  "open": true,
  "rating": 4.5e0,
  "tags": ["coffee", "\"quiet\"", null]
}
`,
    mysql: `# Names stand in backticks.
SELECT \`order\`, 'it\\'s' FROM sales WHERE total >= 0x1F AND region = @region;
`,
    plain: `It was a bright day, and 13 clocks were striking.
Nobody minded.
`,
    postgresql: raw`-- Dollar quotes need no escapes.
SELECT E'tab\there', $body$ it's $1 $body$, price::numeric
FROM "Order" WHERE id = $1;
`,
    python: raw`def greet(names):
    # Indentation gives tokens too.
    for name in names:
        print(f"Hello, {name["first"]}!", 1_000, "\x41\d")
    return 0o17
`,
    rust: raw`/* Comments /* nest */ here. */
fn longest<'a>(text: &'a str) -> usize {
    let raw = r#"a "quoted" word"#;
    (1..10).count() + raw.len() + 0xFF_usize
}
`,
    sexp: `; A factorial
(define (fact n)
  (if (< n 2) 1 (* n (fact (- n 1)))))
(display "done")
`,
    simple: `name = "Ada" (born 1815)
`,
    sql: `-- Keywords match in any case.
SELECT name, 'it''s' AS "Note"
from planets WHERE mass >= 0.5;
`,
    toml: raw`# Settings
title = "caf\u00e9"

[server]
port = 8_080
started = 1979-05-27T07:32:00Z
paths = ['C:\logs', "/var/log"]
`,
    tsql: `-- Names may stand in brackets.
DECLARE @total money = $12.50;
SELECT TOP 10 [Order Id], N'café' FROM #recent WHERE @@ROWCOUNT > 0;
`,
    webmacro: `#set $name = "world"
Hello, $name!
`,
};
