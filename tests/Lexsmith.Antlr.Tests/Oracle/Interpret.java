import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.InputMismatchException;
import java.util.List;
import org.antlr.v4.Tool;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.LexerInterpreter;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.tool.ANTLRMessage;
import org.antlr.v4.tool.ANTLRToolListener;
import org.antlr.v4.tool.Grammar;

/**
 * Lexes inputs with ANTLR's own interpreter. Each line of the file args[0] is a job, with tabs between its paths: the answer, a grammar and inputs.
 * An answer is "refused" and ANTLR's reason; or a line of token names by number, and a line for each input.
 * That line has "type channel start stop line column" for each token, each with a comma after it. It ends in "error" at text that no rule matches,
 * and in "fault" where ANTLR throws or would never end.
 */
public class Interpret {
    public static void main(String[] args) throws Exception {
        for (String job : Files.readAllLines(Path.of(args[0]))) {
            String[] paths = job.split("\t");
            try (PrintWriter answer = new PrintWriter(Files.newBufferedWriter(Path.of(paths[0])))) {
                answer(paths, answer);
            }
        }
    }

    static void answer(String[] paths, PrintWriter answer) throws Exception {
        List<String> errors = new ArrayList<>();
        Grammar grammar = load(paths[1], errors);
        if (!errors.isEmpty()) {
            answer.println("refused " + errors.get(0));
            return;
        }

        LexerInterpreter lexer = grammar.createLexerInterpreter(CharStreams.fromString(""));
        for (int type = 0; type <= lexer.getVocabulary().getMaxTokenType(); type++) {
            answer.print(lexer.getVocabulary().getSymbolicName(type) + " ");
        }

        answer.println();
        lexer.removeErrorListeners();
        lexer.addErrorListener(new BaseErrorListener() {
            @Override
            public void syntaxError(Recognizer<?, ?> recognizer, Object symbol, int line, int column, String message, RecognitionException cause) {
                throw new InputMismatchException(message);
            }
        });
        lexer.setInterpreter(new Watchful(lexer));
        for (int index = 2; index < paths.length; index++) {
            lexer.setInputStream(CharStreams.fromString(new String(Files.readAllBytes(Path.of(paths[index])), StandardCharsets.UTF_8)));
            answer.println(lex(lexer));
        }
    }

    static Grammar load(String path, List<String> errors) {
        Tool tool = new Tool(new String[] { "-encoding", "UTF-8", "-lib", Path.of(path).getParent().toString() });
        tool.removeListeners();
        tool.addListener(new ANTLRToolListener() {
            public void info(String message) { }

            public void warning(ANTLRMessage message) { }

            public void error(ANTLRMessage message) {
                errors.add(message.getErrorType() + " at line " + message.line);
            }
        });
        try {
            return tool.loadGrammar(path);
        } catch (RuntimeException | StackOverflowError failure) {
            errors.add(failure.getClass().getName());
            return null;
        }
    }

    static String lex(LexerInterpreter lexer) {
        StringBuilder tokens = new StringBuilder();
        try {
            for (Token token = null; token == null || token.getType() != Token.EOF;) {
                token = lexer.nextToken();
                tokens.append(token.getType()).append(' ').append(token.getChannel()).append(' ').append(token.getStartIndex()).append(' ')
                    .append(token.getStopIndex()).append(' ').append(token.getLine()).append(' ').append(token.getCharPositionInLine()).append(',');
            }
        } catch (InputMismatchException unmatched) {
            tokens.append("error");
        } catch (RuntimeException | StackOverflowError failure) {
            tokens.append("fault");
        }

        return tokens.toString();
    }

    /** Stops a lexer that matches the empty text for ever. */
    static class Watchful extends LexerATNSimulator {
        int position;
        int stalls;

        Watchful(LexerInterpreter lexer) {
            super(lexer, lexer.getATN(), lexer.getInterpreter().decisionToDFA, lexer.getInterpreter().getSharedContextCache());
        }

        @Override
        public void reset() {
            super.reset();
            stalls = 0;
        }

        @Override
        public int match(CharStream input, int mode) {
            stalls = input.index() == position ? stalls + 1 : 0;
            position = input.index();
            if (stalls > 100) {
                throw new IllegalStateException("no progress");
            }

            return super.match(input, mode);
        }
    }
}
