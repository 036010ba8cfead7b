package dev.funjvm.play.compile;

import static dev.funjvm.play.compile.Source.SHOW;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ErroneousTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.funjvm.play.program.Launcher;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.StreamSupport;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Makes the statements of a Java example report their values. */
record JavaStatements(Source source, CompilationUnitTree unit, Trees trees) {
    /** Takes a tree that is only parsed. A bare expression such as {@code 1 + 1;} becomes a statement that shows it. */
    Source withBareExpressionsShown() {
        for (StatementTree statement : statements()) {
            if (statement instanceof ExpressionStatementTree bare
                    && bare.getExpression() instanceof ErroneousTree rejected
                    && !rejected.getErrorTrees().isEmpty()) {
                showExpression(statement);
            }
        }
        return source.edited();
    }

    /** Takes a tree with types, since a call that gives {@code void} has nothing to show. */
    Source withValuesShown() {
        for (StatementTree statement : statements()) {
            TreePath path = TreePath.getPath(unit, statement);
            int end = end(statement);
            boolean checked = source.isChecked(end);
            if (!isInBlock(path) || (isInCallback(path) && !checked)) {
                continue;
            }
            source.expectedFailure(end).ifPresent(expected -> expectFailure(statement, expected));
            if (statement instanceof VariableTree variable
                    && variable.getInitializer() != null
                    && !variable.getName().isEmpty()) {
                source.wrap(end, end, "", "%s.value(%d, %s);".formatted(SHOW, source.lineAt(end), variable.getName()));
            } else if (statement instanceof ExpressionStatementTree expression) {
                // Beside "i++" its old value would mislead.
                if (hasValue(path, expression) && (checked || !(expression.getExpression() instanceof UnaryTree))) {
                    showExpression(statement);
                }
            }
        }
        return source.edited();
    }

    private void expectFailure(StatementTree statement, String expected) {
        int end = end(statement);
        String notThrown = " %s.notThrown(%d, \"%s\");".formatted(SHOW, source.lineAt(end), expected);
        String thrown = "%s.thrown(%d, $thrown, \"%s\");".formatted(SHOW, source.lineAt(end), expected);
        if (statement instanceof VariableTree || statement instanceof ClassTree) {
            // Later statements need what it declares, so an exception has to end the program.
            source.wrap(end, end, "", notThrown);
        } else {
            // To javac, what follows an "if" is reachable even if the statement is a "throw".
            String closing = " }%s } catch (Throwable $thrown) { %s } }".formatted(notThrown, thrown);
            source.wrap(start(statement), end, "{ try { if (true) { ", closing);
        }
    }

    private void showExpression(StatementTree statement) {
        int end = end(statement);
        source.wrap(start(statement), end - 1, "%s.value(%d, (Object) (".formatted(SHOW, source.lineAt(end)), "))");
    }

    private boolean hasValue(TreePath path, ExpressionStatementTree statement) {
        return trees.getTypeMirror(new TreePath(path, statement.getExpression()))
                        .getKind()
                != TypeKind.VOID;
    }

    private static boolean isInBlock(TreePath statement) {
        Tree parent = statement.getParentPath().getLeaf();
        return parent instanceof BlockTree || parent instanceof CaseTree;
    }

    /** Whether something other than {@code main} encloses the statement. */
    private static boolean isInCallback(TreePath statement) {
        return StreamSupport.stream(statement.spliterator(), false)
                .anyMatch(tree -> tree instanceof LambdaExpressionTree
                        || (tree instanceof MethodTree method
                                && !method.getName().contentEquals(Launcher.MAIN)));
    }

    /** The statements that end in a semicolon or a brace of the text, outer ones first. */
    private List<StatementTree> statements() {
        List<StatementTree> found = new ArrayList<>();
        new TreeScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
                if (tree instanceof StatementTree statement && isClosed(statement)) {
                    found.add(statement);
                }
                return super.scan(tree, null);
            }

            @Override
            public @Nullable Void visitErroneous(ErroneousTree rejected, @Nullable Void unused) {
                return scan(rejected.getErrorTrees(), null);
            }
        }.scan(unit, null);
        return found;
    }

    private boolean isClosed(StatementTree statement) {
        int last = end(statement) - 1;
        return source.text().startsWith(";", last)
                || (source.text().startsWith("}", last)
                        && !(statement instanceof VariableTree || statement instanceof ExpressionStatementTree));
    }

    private int start(Tree tree) {
        return (int) trees.getSourcePositions().getStartPosition(unit, tree);
    }

    private int end(Tree tree) {
        return (int) trees.getSourcePositions().getEndPosition(unit, tree);
    }
}
