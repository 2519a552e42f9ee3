package org.unitutor.engine.notation.sentence;

import java.util.Arrays;
import java.util.Collections;
import java.util.Set;

/** A word, a phrase, a sign or a piece of mathematics, with its place in the text. An unknown word has no role. */
record Word(String text, int from, int to, Set<PhraseRole> roles) {
    boolean is(PhraseRole... any) {
        return Arrays.stream(any).anyMatch(roles::contains);
    }

    boolean isIn(Set<PhraseRole> any) {
        return !Collections.disjoint(roles, any);
    }

    boolean unknown() {
        return roles.isEmpty();
    }

    Word as(PhraseRole role) {
        return new Word(text, from, to, Set.of(role));
    }
}
