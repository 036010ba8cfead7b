package dev.funjvm.docs.site;

import com.sun.source.doctree.DocTree;
import com.sun.source.doctree.LinkTree;
import com.sun.source.doctree.LiteralTree;
import com.sun.source.doctree.ParamTree;
import com.sun.source.doctree.ReferenceTree;
import com.sun.source.doctree.ReturnTree;
import com.sun.source.doctree.SeeTree;
import com.sun.source.doctree.TextTree;
import com.sun.source.doctree.ThrowsTree;
import com.sun.source.doctree.ValueTree;
import com.sun.source.util.SimpleDocTreeVisitor;
import dev.funjvm.docs.api.ApiType;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Renders the doc comments of one type as HTML for one page, and notes what they link to. */
final class DocHtml extends SimpleDocTreeVisitor<String, @Nullable Void> {
    private final Index index;
    private final ApiType context;
    private final String page;
    private final Set<Symbol> mentioned = new LinkedHashSet<>();

    DocHtml(Index index, ApiType context, String page) {
        this.index = index;
        this.context = context;
        this.page = page;
    }

    String inline(List<? extends DocTree> parts) {
        return parts.stream()
                .map(part -> part.accept(this, null))
                .collect(Collectors.joining())
                .replaceAll("\\s+", " ")
                .strip();
    }

    /** Paragraphs as one block of raw HTML, so that nothing in them is taken for Markdown. */
    String block(List<? extends DocTree> parts) {
        // Javadoc leaves paragraphs open, which would hide what follows from the indexer of site search.
        String paragraphs = Arrays.stream(inline(parts).split("</?p>", -1))
                .filter(paragraph -> !paragraph.isBlank())
                .map(paragraph -> paragraph.matches(".*<[uo]l>.*") ? paragraph : "<p>" + paragraph.strip() + "</p>")
                .collect(Collectors.joining());
        return paragraphs.isEmpty() ? "" : "<div>" + paragraphs + "</div>";
    }

    Set<Symbol> mentioned() {
        return mentioned;
    }

    /** Elements and entities are HTML already. */
    @Override
    protected String defaultAction(DocTree part, @Nullable Void unused) {
        return switch (part.getKind()) {
            case START_ELEMENT, END_ELEMENT, ENTITY -> part.toString();
            case ERRONEOUS -> Html.escape(part.toString());
            default -> "";
        };
    }

    @Override
    public String visitText(TextTree text, @Nullable Void unused) {
        return Html.escape(text.getBody());
    }

    @Override
    public String visitLiteral(LiteralTree literal, @Nullable Void unused) {
        String text = literal.getBody().getBody();
        return literal.getKind() == DocTree.Kind.CODE ? Html.code(text) : Html.escape(text);
    }

    @Override
    public String visitLink(LinkTree link, @Nullable Void unused) {
        return link.getLabel().isEmpty()
                ? visitReference(link.getReference(), null)
                : linkTo(link.getReference(), inline(link.getLabel()));
    }

    @Override
    public String visitValue(ValueTree value, @Nullable Void unused) {
        return value.getReference() == null ? "" : visitReference(value.getReference(), null);
    }

    @Override
    public String visitReference(ReferenceTree reference, @Nullable Void unused) {
        String name =
                reference.getSignature().replaceAll("\\b[a-z]\\w*\\.|^#", "").replace('#', '.');
        return linkTo(reference, Html.code(name));
    }

    @Override
    public String visitThrows(ThrowsTree tag, @Nullable Void unused) {
        return "<p>Throws " + visitReference(tag.getExceptionName(), null) + " " + sentence(tag.getDescription());
    }

    @Override
    public String visitParam(ParamTree tag, @Nullable Void unused) {
        return "<p>" + Html.code(tag.getName().toString()) + ": " + sentence(tag.getDescription());
    }

    @Override
    public String visitReturn(ReturnTree tag, @Nullable Void unused) {
        return "<p>Returns " + sentence(tag.getDescription());
    }

    @Override
    public String visitSee(SeeTree tag, @Nullable Void unused) {
        return "<p>See " + sentence(tag.getReference());
    }

    private String sentence(List<? extends DocTree> description) {
        return inline(description).replaceFirst("\\.?$", ".");
    }

    private String linkTo(ReferenceTree reference, String html) {
        Optional<Symbol> target = index.find(reference.getSignature(), context);
        target.ifPresent(mentioned::add);
        return target.map(symbol -> Html.link(symbol.address().urlFrom(page), html))
                .orElse(html);
    }
}
