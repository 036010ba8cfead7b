package dev.funjvm.docs.api;

import com.sun.source.doctree.DocTree;
import java.util.List;

/**
 * A doc comment, cut at its examples.
 *
 * @param summary the first sentence
 * @param prose the text before each example, and after the last one
 * @param tags the block tags, such as {@code @throws}
 */
public record Doc(List<DocTree> summary, List<List<DocTree>> prose, List<Example> examples, List<DocTree> tags) {
    static final Doc NONE = new Doc(List.of(), List.of(List.of()), List.of(), List.of());
}
