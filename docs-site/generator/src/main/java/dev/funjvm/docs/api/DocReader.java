package dev.funjvm.docs.api;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.DocTree;
import com.sun.source.doctree.LiteralTree;
import com.sun.source.doctree.StartElementTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.TreePath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads doc comments, taking each {@code <pre>} block of code as an example. */
record DocReader(DocTrees trees) {
    Doc read(TreePath path, String owner, String method) {
        DocCommentTree comment = trees.getDocCommentTree(path);
        if (comment == null) {
            return Doc.NONE;
        }
        List<DocTree> body = List.copyOf(comment.getFullBody());
        List<List<DocTree>> prose = new ArrayList<>();
        List<Example> examples = new ArrayList<>();
        int proseStart = 0;
        for (int i = 1; i < body.size(); i++) {
            if (body.get(i) instanceof LiteralTree code
                    && body.get(i - 1) instanceof StartElementTree element
                    && element.getName().contentEquals("pre")) {
                prose.add(body.subList(proseStart, i - 1));
                proseStart = Math.min(i + 2, body.size());
                String text = code.getBody().getBody().stripIndent().strip();
                examples.add(new Example(owner, method, location(path.getCompilationUnit(), comment, code), text));
            }
        }
        prose.add(body.subList(proseStart, body.size()));
        return new Doc(List.copyOf(comment.getFirstSentence()), prose, examples, List.copyOf(comment.getBlockTags()));
    }

    private String location(CompilationUnitTree unit, DocCommentTree comment, DocTree part) {
        long position = trees.getSourcePositions().getStartPosition(unit, comment, part);
        return Path.of(unit.getSourceFile().toUri()).getFileName() + ":"
                + unit.getLineMap().getLineNumber(position);
    }
}
