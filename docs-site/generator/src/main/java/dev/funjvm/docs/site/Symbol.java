package dev.funjvm.docs.site;

/**
 * A type or a member of the reference.
 *
 * @param name as users write it, such as {@code Seq.chunk}
 */
public record Symbol(String name, Address address) {
    String linkFrom(String page) {
        return Html.link(address.urlFrom(page), Html.code(name));
    }
}
