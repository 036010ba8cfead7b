package dev.funjvm.docs.examples;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Finds the methods that a compiled example really calls, whatever its text mentions. */
final class CallFinder extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private final Trees trees;
    private final Set<String> calls = new HashSet<>();

    private CallFinder(Trees trees) {
        this.trees = trees;
    }

    /** Returns each call as {@code qualified.Type#method}. */
    static Set<String> callsIn(CompilationUnitTree unit, Trees trees) {
        CallFinder finder = new CallFinder(trees);
        finder.scan(unit, null);
        return finder.calls;
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
        noteCall();
        return super.visitMethodInvocation(call, null);
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree reference, @Nullable Void unused) {
        noteCall();
        return super.visitMemberReference(reference, null);
    }

    private void noteCall() {
        Element method = trees.getElement(getCurrentPath());
        if (method != null) {
            calls.add(method.getEnclosingElement() + "#" + method.getSimpleName());
        }
    }
}
