package dev.funjvm.iter.internal.text;

import java.nio.charset.CharacterCodingException;

/** The JDK's type for undecodable text, with a message that says what to do. */
final class BadText extends CharacterCodingException {
    private static final long serialVersionUID = 1;

    private final String message;

    BadText(String message) {
        this.message = message;
    }

    @Override
    public String getMessage() {
        return message;
    }
}
