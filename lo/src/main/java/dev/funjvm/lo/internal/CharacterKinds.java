package dev.funjvm.lo.internal;

/** The part that each character plays in a word. Bytes rather than an enum, so that ASCII takes one array read. */
final class CharacterKinds {
    static final byte SEPARATOR = 0;
    static final byte LOWER = 1;
    static final byte UPPER = 2;
    static final byte NUMERAL = 3;
    static final byte CASELESS = 4;
    /** Belongs to the character before it. */
    static final byte MARK = 5;
    /** Invisible: splits no word, and is part of one only in its middle. */
    static final byte FORMAT = 6;

    private static final int ZERO_WIDTH_SPACE = 0x200B;
    private static final int NON_JOINER = 0x200C;
    private static final int JOINER = 0x200D;
    private static final byte[] ASCII = new byte[128];

    static {
        for (int c = 0; c < ASCII.length; c++) {
            ASCII[c] = classify(c);
        }
    }

    private CharacterKinds() {}

    static byte kindOf(int codePoint) {
        return codePoint < ASCII.length ? ASCII[codePoint] : classify(codePoint);
    }

    /** Tells whether the search for a boundary looks past this kind. */
    static boolean isTransparent(byte kind) {
        return kind >= MARK;
    }

    private static byte classify(int codePoint) {
        return switch (Character.getType(codePoint)) {
            case Character.LOWERCASE_LETTER -> LOWER;
            case Character.UPPERCASE_LETTER, Character.TITLECASE_LETTER -> UPPER;
            case Character.DECIMAL_DIGIT_NUMBER, Character.LETTER_NUMBER, Character.OTHER_NUMBER -> NUMERAL;
            case Character.MODIFIER_LETTER, Character.OTHER_LETTER -> CASELESS;
            case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK, Character.ENCLOSING_MARK -> MARK;
            case Character.FORMAT -> ofFormat(codePoint);
            case Character.OTHER_SYMBOL -> ofSymbol(codePoint);
            case Character.UNASSIGNED -> mayBecomeALetter(codePoint) ? CASELESS : SEPARATOR;
            default -> SEPARATOR;
        };
    }

    /** The joiners are part of the spelling of Persian and Indic words, even at their end. */
    private static byte ofFormat(int codePoint) {
        return switch (codePoint) {
            case ZERO_WIDTH_SPACE -> SEPARATOR;
            case NON_JOINER, JOINER -> MARK;
            default -> FORMAT;
        };
    }

    /** Unicode files the letters in circles and squares under symbols. */
    private static byte ofSymbol(int codePoint) {
        if (Character.isUpperCase(codePoint)) {
            return UPPER;
        }
        return Character.isLowerCase(codePoint) ? LOWER : SEPARATOR;
    }

    /** Later versions of Unicode put new scripts in the first four planes, outside the emoji and the noncharacters. */
    private static boolean mayBecomeALetter(int codePoint) {
        boolean emoji = codePoint >= 0x1F000 && codePoint <= 0x1FFFF;
        boolean noncharacter = (codePoint & 0xFFFE) == 0xFFFE || (codePoint >= 0xFDD0 && codePoint <= 0xFDEF);
        return codePoint <= 0x3FFFF && !emoji && !noncharacter;
    }
}
