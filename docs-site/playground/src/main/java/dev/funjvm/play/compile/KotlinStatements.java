package dev.funjvm.play.compile;

import static dev.funjvm.play.compile.Source.SHOW;

import dev.funjvm.play.program.Launcher;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jetbrains.kotlin.cli.jvm.compiler.CompatKt;
import org.jetbrains.kotlin.cli.jvm.compiler.KotlinCoreEnvironment;
import org.jetbrains.kotlin.com.intellij.lang.LighterASTNode;
import org.jetbrains.kotlin.com.intellij.openapi.util.Disposer;
import org.jetbrains.kotlin.com.intellij.openapi.util.Ref;
import org.jetbrains.kotlin.com.intellij.util.diff.FlyweightCapableTreeStructure;
import org.jetbrains.kotlin.config.CompilerConfiguration;
import org.jetbrains.kotlin.parsing.KotlinLightParser;

/** Makes the statements of a Kotlin example report their values, through a function {@code $shown} that passes them on. */
final class KotlinStatements {
    private static final Set<String> BLANKS = Set.of("WHITE_SPACE", "EOL_COMMENT", "BLOCK_COMMENT", "SEMICOLON");
    private static final Set<String> CALLBACKS = Set.of("FUNCTION_LITERAL", "FUN", "CLASS_BODY");
    private static final Set<String> DECLARATIONS = Set.of("FUN", "CLASS", "OBJECT_DECLARATION", "TYPEALIAS");
    private static final Set<String> VARIABLES = Set.of("PROPERTY", "DESTRUCTURING_DECLARATION");
    private static final Set<String> BRANCHES = Set.of("IF", "WHEN", "TRY");
    private static final Set<String> ASSIGNMENTS = Set.of("=", "+=", "-=", "*=", "/=", "%=", "++", "--");
    private static final String EXPRESSIONS =
            "(CALL|DOT_QUALIFIED|SAFE_ACCESS|ARRAY_ACCESS|REFERENCE|BINARY|PREFIX|POSTFIX|IS)_EXPRESSION"
                    + "|BINARY_WITH_TYPE|PARENTHESIZED|STRING_TEMPLATE|\\w+_CONSTANT";

    private static final Pattern STATIC_MAIN = Pattern.compile("@JvmStatic\\s+fun\\s+main\\b");
    private static final Pattern CALL_OF_MAIN = Pattern.compile("(?m)^(?:\\w+\\.)?main\\(");

    static {
        // The parser needs the compiler's services. Since this is never disposed of, they also stay warm.
        CompatKt.setupIdeaStandaloneExecution();
        KotlinCoreEnvironment.Companion.getOrCreateApplicationEnvironmentForProduction(
                Disposer.newDisposable(), new CompilerConfiguration());
    }

    private final Source source;
    private final FlyweightCapableTreeStructure<LighterASTNode> tree;

    private KotlinStatements(Source source) {
        this.source = source;
        this.tree = KotlinLightParser.INSTANCE.buildLightTree(source.text(), null, null);
    }

    /** Edits the top-level function of that name. */
    static Source withValuesShown(Source source, String function) {
        KotlinStatements statements = new KotlinStatements(source);
        statements.function(function).ifPresent(example -> statements.visit(example, false));
        return source.edited();
    }

    /** Whether it is a source file with a {@code main}, and no script that calls one. */
    static boolean isWholeProgram(Code code) {
        boolean hasMain = STATIC_MAIN.matcher(code.bareBody()).find()
                || new KotlinStatements(new Source(code.body()))
                        .function(Launcher.MAIN)
                        .isPresent();
        return hasMain && !CALL_OF_MAIN.matcher(code.bareBody()).find();
    }

    /** The functions, types and constants among the statements of {@code code}. */
    static List<Code.Span> declarations(Code code) {
        String opening = "fun body() { ";
        KotlinStatements statements = new KotlinStatements(new Source(opening + code.body() + "\n}"));
        return statements.function("body").flatMap(body -> statements.child(body, "BLOCK")).stream()
                .flatMap(block -> statements.children(block).stream())
                .filter(node -> DECLARATIONS.contains(kind(node))
                        || statements.text(node).startsWith("const "))
                .map(node -> new Code.Span(
                        node.getStartOffset() - opening.length(),
                        Math.min(
                                statements.end(node) - opening.length(),
                                code.body().length())))
                .toList();
    }

    private Optional<LighterASTNode> function(String name) {
        return children(tree.getRoot()).stream()
                .filter(node -> kind(node).equals("FUN"))
                .filter(node -> child(node, "IDENTIFIER").map(this::text).equals(Optional.of(name)))
                .findFirst();
    }

    private void visit(LighterASTNode node, boolean inCallback) {
        for (LighterASTNode child : children(node)) {
            if (kind(node).equals("BLOCK") && !kind(child).endsWith("BRACE")) {
                show(child, inCallback);
            }
            visit(child, inCallback || CALLBACKS.contains(kind(child)));
        }
    }

    private void show(LighterASTNode statement, boolean inCallback) {
        int start = statement.getStartOffset();
        int end = end(statement);
        int line = source.lineAt(end);
        boolean checked = source.isChecked(end);
        if (inCallback && !checked) {
            return;
        }
        source.expectedFailure(end).ifPresent(expected -> expectFailure(statement, expected));
        if (kind(statement).equals("PROPERTY") && child(statement, "EQ").isPresent()) {
            child(statement, "IDENTIFIER")
                    .map(this::text)
                    .filter(name -> !name.equals("_"))
                    .ifPresent(name -> source.wrap(end, end, "", "; `$shown`(%d, %s)".formatted(line, name)));
        } else if (hasValue(statement) || (checked && BRANCHES.contains(kind(statement)))) {
            source.wrap(start, end, "`$shown`(%d, ".formatted(line), ")");
        }
    }

    private void expectFailure(LighterASTNode statement, String expected) {
        int end = end(statement);
        String notThrown = "; %s.notThrown(%d, \"%s\")".formatted(SHOW, source.lineAt(end), expected);
        String thrown = "%s.thrown<Throwable>(%d, e, \"%s\")".formatted(SHOW, source.lineAt(end), expected);
        if (VARIABLES.contains(kind(statement)) || DECLARATIONS.contains(kind(statement))) {
            // Later statements need what it declares, so an exception has to end the program.
            source.wrap(end, end, "", notThrown);
        } else {
            source.wrap(
                    statement.getStartOffset(),
                    end,
                    "try { ",
                    notThrown + " } catch (e: Throwable) { " + thrown + " }");
        }
    }

    private boolean hasValue(LighterASTNode statement) {
        return kind(statement).matches(EXPRESSIONS) && !ASSIGNMENTS.contains(operator(statement));
    }

    private String operator(LighterASTNode expression) {
        return child(expression, "OPERATION_REFERENCE").map(this::text).orElse("");
    }

    /** Where its code ends: the parser counts a comment after a declaration as a part of it. */
    private int end(LighterASTNode node) {
        List<LighterASTNode> parts = children(node);
        return parts.isEmpty() ? node.getEndOffset() : end(parts.get(parts.size() - 1));
    }

    private Optional<LighterASTNode> child(LighterASTNode node, String kind) {
        return children(node).stream().filter(part -> kind(part).equals(kind)).findFirst();
    }

    private List<LighterASTNode> children(LighterASTNode node) {
        Ref<LighterASTNode[]> holder = new Ref<>();
        int count = tree.getChildren(node, holder);
        return count == 0
                ? List.of()
                : Arrays.stream(holder.get(), 0, count)
                        .filter(part -> !BLANKS.contains(kind(part)))
                        .toList();
    }

    private String text(LighterASTNode node) {
        return source.text().substring(node.getStartOffset(), node.getEndOffset());
    }

    private static String kind(LighterASTNode node) {
        return node.getTokenType().toString();
    }
}
