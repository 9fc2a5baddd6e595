// Prints the tokens of go/scanner, by OutsideScanner's protocol. The comments come last, since
// versions of Go differ in whether an inserted semicolon comes before a comment or after it.
package main

import (
	"bufio"
	"fmt"
	"go/constant"
	"go/scanner"
	"go/token"
	"io"
	"math"
	"os"
	"strconv"
	"strings"
	"unicode/utf8"
)

func escape(text string) string {
	var escaped strings.Builder
	for _, each := range text {
		if each < ' ' || each > '~' || each == '\\' || each == '|' {
			fmt.Fprintf(&escaped, "\\%x;", each)
		} else {
			escaped.WriteRune(each)
		}
	}
	return escaped.String()
}

func describe(kind token.Token, text string) (sort, value string) {
	switch kind {
	case token.IDENT:
		return "Identifier", text
	case token.INT:
		return "Int", constant.MakeFromLiteral(text, kind, 0).ExactString()
	case token.FLOAT:
		if number, err := strconv.ParseFloat(text, 64); err == nil {
			return "Float", strconv.FormatUint(math.Float64bits(number), 16)
		}
		return "Float", "?"
	case token.IMAG:
		return "Imaginary", "?"
	case token.CHAR:
		character, _, _, _ := strconv.UnquoteChar(text[1:], '\'')
		return "Char", string(character)
	case token.STRING:
		if content, err := strconv.Unquote(text); err == nil && utf8.ValidString(content) {
			return "String", content
		}
		return "String", "?"
	}
	if kind.IsKeyword() {
		return "keyword", ""
	}
	return "symbol", ""
}

func scan(source string) string {
	var tokens, comments strings.Builder
	var reader scanner.Scanner
	reader.Init(token.NewFileSet().AddFile("", -1, len(source)), []byte(source), nil, scanner.ScanComments)
	for {
		_, kind, text := reader.Scan()
		switch {
		case reader.ErrorCount > 0:
			return "refused\n"
		case kind == token.EOF:
			return tokens.String() + comments.String() + "end\n"
		case kind == token.COMMENT:
			fmt.Fprintf(&comments, "comment|%s|\n", escape(strings.ReplaceAll(text, "\r", "")))
		case kind == token.SEMICOLON && text == "\n":
			tokens.WriteString("inserted||\n")
		default:
			if text == "" {
				text = kind.String()
			}
			sort, value := describe(kind, text)
			fmt.Fprintf(&tokens, "%s|%s|%s\n", sort, escape(text), escape(value))
		}
	}
}

func main() {
	input, _ := io.ReadAll(os.Stdin)
	output := bufio.NewWriter(os.Stdout)
	defer output.Flush()
	for _, source := range strings.Split(string(input), "\x00\x1e") {
		output.WriteString(scan(source))
	}
}
