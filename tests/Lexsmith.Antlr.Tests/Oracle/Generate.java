import java.nio.file.Path;
import org.antlr.v4.Tool;

/** Has ANTLR write the C# of each grammar beside it, in a namespace named after its folder. A grammar that it refuses gets none. */
public class Generate {
    public static void main(String[] grammars) {
        for (String grammar : grammars) {
            Path folder = Path.of(grammar).getParent();
            String[] options = {
                "-Dlanguage=CSharp", "-no-listener", "-encoding", "UTF-8", "-package", folder.getFileName().toString(),
                "-lib", folder.toString(), "-Xexact-output-dir", "-o", folder.toString(), grammar,
            };
            new Tool(options).processGrammarsOnCommandLine();
        }
    }
}
