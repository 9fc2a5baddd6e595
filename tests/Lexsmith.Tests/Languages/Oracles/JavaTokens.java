import com.sun.tools.javac.file.JavacFileManager;
import com.sun.tools.javac.parser.JavacParser;
import com.sun.tools.javac.parser.ParserFactory;
import com.sun.tools.javac.parser.Scanner;
import com.sun.tools.javac.parser.ScannerFactory;
import com.sun.tools.javac.parser.Tokens.Token;
import com.sun.tools.javac.parser.Tokens.TokenKind;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import com.sun.tools.javac.util.Options;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.StringJoiner;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/** Describes Java sources as javac reads them, in the form that TokenOracle.cs explains. */
public class JavaTokens {
    private static final Context CONTEXT = new Context();
    private static int errors;

    public static void main(String[] arguments) {
        JavacFileManager.preRegister(CONTEXT);
        DiagnosticListener<Object> counter = diagnostic -> errors += diagnostic.getKind() == Diagnostic.Kind.ERROR ? 1 : 0;
        CONTEXT.put(DiagnosticListener.class, counter);
        Options.instance(CONTEXT).put("-Xmaxerrs", "0");
        new BufferedReader(new InputStreamReader(System.in)).lines()
            .forEach(line -> System.out.println(describe(new String(Base64.getDecoder().decode(line), StandardCharsets.UTF_8))));
    }

    private static String describe(String source) {
        // The log reports one error for each place in a file, so each source is a file of its own.
        Log.instance(CONTEXT).useSource(new SimpleJavaFileObject(URI.create("source"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoresErrors) {
                return source;
            }
        });
        errors = 0;
        StringJoiner tokens = new StringJoiner(" ");
        Scanner scanner = ScannerFactory.instance(CONTEXT).newScanner(source, false);
        for (scanner.nextToken(); errors == 0 && scanner.token().kind != TokenKind.EOF; scanner.nextToken()) {
            Token token = scanner.token();
            String text = source.substring(token.pos, token.endPos);
            String sort = sortOf(token.kind);
            String value = sort.equals("name") ? "s" + hexadecimal(token.name().toString()) : token.kind.name().endsWith("LITERAL") ? valueOf(text) : "";
            tokens.add(sort + "," + hexadecimal(text) + "," + value);
        }

        return errors > 0 ? "!" : tokens.toString();
    }

    private static String sortOf(TokenKind kind) {
        return kind == TokenKind.IDENTIFIER || kind == TokenKind.UNDERSCORE ? "name"
            : kind.name().endsWith("LITERAL") ? kind.name().replace("LITERAL", "").toLowerCase()
            : kind.name != null && Character.isLetter(kind.name.charAt(0)) ? "keyword"
            : "symbol";
    }

    private static String valueOf(String literal) {
        // These two are valid only after a minus.
        if (literal.matches("2147483648|9223372036854775808[lL]")) {
            return literal.replaceAll("[lL]", "");
        }

        JavacParser parser = ParserFactory.instance(CONTEXT).newParser(literal, false, false, false);
        Object value = parser.parseExpression() instanceof JCLiteral parsed ? parsed.getValue() : "";
        return value instanceof Float || value instanceof Double ? "d" + HexFormat.of().toHexDigits(Double.doubleToLongBits(((Number) value).doubleValue()))
            : value instanceof Number ? value.toString()
            : "s" + hexadecimal(value.toString());
    }

    private static String hexadecimal(String text) {
        StringBuilder digits = new StringBuilder();
        text.chars().forEach(unit -> digits.append(HexFormat.of().toHexDigits((char) unit)));
        return digits.toString();
    }
}
