package org.unitutor.render;

/**
 * A space at which a line may break. Of two gaps, the lesser is the better place: the one that is nested less deeply, or
 * else the one of the earlier kind.
 */
record Gap(int depth, GapKind kind) implements Comparable<Gap> {
    enum GapKind {
        /** The line always ends here. */
        LINE,
        /** Between members of a set that each get a line. */
        STACKED,
        /** Between other members of a set. */
        MEMBER,
        /** Between the words of a sentence. */
        WORD,
        /** Before a sign that binds more loosely than a comma, such as :- in a clause. */
        CONNECTIVE,
        /** After a comma that is in no bracket. */
        ITEM,
        /** Before a sign such as ≡ or ↦. */
        RELATION,
        /** After a comma inside a term. */
        ARGUMENT,
        /** Before an infix operator. */
        OPERATOR,
        /** Before an operator that binds tightly, such as * in a sum of products. */
        FACTOR,
        /** Any other space inside a term. */
        SPACE;

        boolean endsLine() {
            return this == LINE || this == STACKED;
        }

        /** Whether a line that starts after such a gap is indented. */
        boolean indents() {
            return compareTo(CONNECTIVE) >= 0;
        }

        boolean insideTerm() {
            return compareTo(RELATION) > 0;
        }
    }

    @Override
    public int compareTo(Gap other) {
        return depth != other.depth ? Integer.compare(depth, other.depth) : kind.compareTo(other.kind);
    }
}
