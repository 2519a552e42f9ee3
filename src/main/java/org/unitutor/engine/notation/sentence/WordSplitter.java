package org.unitutor.engine.notation.sentence;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.text.Latex;
import org.unitutor.engine.notation.text.Names;
import org.unitutor.engine.notation.text.Quotes;
import org.unitutor.engine.notation.text.Spellings;

/**
 * Cuts an answer into words, punctuation and pieces of mathematics. What brackets or signs hold together is one piece,
 * so the "no" in {@code X = f(no)} is never taken for a word.
 */
final class WordSplitter {
    /** What comes before the first word. */
    private static final Word START = new Word("", 0, 0, Set.of(PhraseRole.PAUSE));

    private static final int MOST_STEPS = 20_000;
    private static final Pattern ABBREVIATION = Pattern.compile("(?iu)(?:m\\.g\\.u|u\\.m\\.g|i\\.e|т\\.к)\\b\\.?");

    private final String text;
    private final Quotes quotes;
    private final AnswerSubject subject;
    private final List<Word> words = new ArrayList<>();
    private final Lookahead ahead;
    private final SignClassifier signs;
    private int at;
    private int depth;
    private boolean mathSeen;
    /** Whether the last word is mathematics that ends in a sign, so that what comes next belongs to it. */
    private boolean afterSign;

    private WordSplitter(String text, Quotes quotes, AnswerSubject subject) {
        this.quotes = quotes;
        this.text = text;
        this.subject = subject;
        ahead = new Lookahead(text, quotes);
        signs = new SignClassifier(ahead, subject);
    }

    /** A text that is far too long for a sentence has no words, and is left whole to the parser. */
    static List<Word> split(String text, Quotes quotes, AnswerSubject subject) {
        WordSplitter splitter = new WordSplitter(text, quotes, subject);
        for (int steps = 0; splitter.at < text.length(); steps++) {
            if (steps == MOST_STEPS) {
                return List.of();
            }
            splitter.next();
        }
        return splitter.words;
    }

    private void next() {
        char first = text.charAt(at);
        int quoted = first == '\'' || first == '"' ? quotes.atomEnd(text, at) : -1;
        Matcher abbreviation =
                text.startsWith(".", at + 1) ? ABBREVIATION.matcher(text).region(at, text.length()) : null;
        if (Character.isWhitespace(first) && (first != '\n' || afterSign)) {
            at++;
        } else if (abbreviation != null && abbreviation.lookingAt() && !afterSign) {
            for (int i = at; i < abbreviation.end(); i += 2) {
                words.add(new Word(text.substring(i, i + 1), i, Math.min(i + 2, abbreviation.end()), Set.of()));
            }
            at = abbreviation.end();
        } else if (first == Latex.BINDER_START) {
            math(Math.max(at, text.indexOf(Latex.BINDER_END, at)) + 1, Set.of());
            afterSign = true;
        } else if (quoted > 0 && text.startsWith("(", quoted)) {
            math(ahead.closer(quoted), inside(at, ahead.closer(quoted)));
        } else if (quoted > 0 || ahead.closer(at) > 0) {
            group(Math.max(quoted, ahead.closer(at)));
        } else if (")]}".indexOf(first) >= 0
                || (depth > 0 && (first == '"' || first == '\'') && ahead.isLast(at + 1))) {
            depth--;
            add(at + 1, PhraseRole.CLOSE);
        } else if (joinsWords(first)) {
            at++;
        } else if (ahead.nameAt(at).isEmpty()) {
            sign(ahead.signAt(at));
        } else {
            name(at + ahead.nameAt(at).length());
        }
    }

    /** The hyphen of "non-unifiable" and the apostrophe of "can't". */
    private boolean joinsWords(char first) {
        return (first == '\'' || (first == '-' && !lastIs(PhraseRole.MATH)))
                && at > 0
                && Character.isLetter(text.charAt(at - 1))
                && Names.startsAt(text, at + 1);
    }

    private void group(int end) {
        boolean round = text.charAt(at) == '(';
        boolean wholeAnswer = ahead.isLast(end)
                && (words.isEmpty() || lastIs(PhraseRole.COLON) || lastIs(PhraseRole.LABEL))
                && ahead.isProse(at, end);
        if (!afterSign && (wholeAnswer || (round && !signs.follows(end)))) {
            depth++;
            add(at + 1, PhraseRole.OPEN);
            return;
        }
        Set<PhraseRole> roles = inside(at, end);
        if ("[{".indexOf(text.charAt(at)) >= 0 && !afterSign) {
            roles.add(PhraseRole.BRACKETED);
            if (subject.kind() != AnswerSubject.AnswerKind.EXPRESSION
                    && text.substring(at, end).chars().anyMatch(c -> "=↦→←>/:".indexOf(c) >= 0)) {
                roles.add(PhraseRole.BINDING);
            }
        }
        math(end, roles);
    }

    private Set<PhraseRole> inside(int from, int to) {
        Set<PhraseRole> roles = EnumSet.noneOf(PhraseRole.class);
        if (ahead.names(from, to).map(Names::canonical).anyMatch(subject.variable())) {
            roles.add(PhraseRole.HAS_VARIABLE);
        }
        return roles;
    }

    private void name(int end) {
        String word = text.substring(at, end);
        boolean own = subject.owns(word);
        // In fail(clash), the brackets hold a remark.
        if (text.startsWith("(", end)
                && (own || afterSign || ahead.closer(end) - end < 6 || !ahead.isProse(end, ahead.closer(end)))) {
            call(word, ahead.closer(end));
        } else if (afterSign
                || isSymbol(word)
                || (own && (depth > 0 || lastIs(PhraseRole.MATH) || signs.follows(end) || valueAt(end, word)))) {
            boolean variable = subject.variable().test(Names.canonical(word));
            math(
                    end,
                    variable
                            ? Set.of(PhraseRole.VARIABLE, PhraseRole.HAS_VARIABLE)
                            : Character.isDigit(word.charAt(0)) ? Set.of(PhraseRole.NUMBER) : Set.of());
        } else {
            words.add(new Word(word, at, end, Set.of()));
            at = end;
        }
    }

    private void call(String function, int end) {
        int after = ahead.skipSpace(end);
        boolean restated =
                !afterSign && !subject.owns(function) && Spellings.UNIFY.contains(function.toLowerCase(Locale.ROOT));
        if (restated && (text.startsWith("=", after) || text.startsWith(":", after))) {
            add(after + 1, PhraseRole.LABEL);
        } else {
            math(end, inside(at, end));
        }
    }

    /** Whether a variable is followed by a colon and a term, as in {@code No: a}. */
    private boolean valueAt(int end, String word) {
        String next = text.startsWith(":", end) ? ahead.nextName(end + 1) : "";
        return !next.isEmpty()
                && subject.variable().test(word)
                && (subject.owns(next) || next.length() == 1 || Character.isDigit(next.charAt(0)));
    }

    /** Whether this can be nothing but a name: it has a digit or a mark, or is a letter of the problem or an inner {@code Maybe}. */
    private boolean isSymbol(String word) {
        boolean elided = text.startsWith("'", at + word.length()) && Names.startsAt(text, at + word.length() + 1);
        boolean constructor = Spellings.PREFIX.contains(word) && mathSeen;
        return Names.marked(word)
                || constructor
                || word.chars().anyMatch(Character::isDigit)
                || (word.length() == 1 && !elided && (subject.owns(word) || Notation.loneGreek(word)));
    }

    private void sign(String spelled) {
        int end = at + spelled.length();
        PhraseRole role = signs.asPunctuation(spelled, end, last(), afterSign);
        if (role != null) {
            if (role == PhraseRole.LABEL) {
                at = words.remove(words.size() - 1).from();
            }
            add(end, role);
            return;
        }
        Set<PhraseRole> roles = signs.inMathematics(spelled, end, last());
        afterSign |= SignClassifier.isSign(spelled) && (lastIs(PhraseRole.MATH) || last().unknown());
        math(end, roles);
        afterSign = SignClassifier.isSign(spelled);
    }

    private boolean lastIs(PhraseRole role) {
        return last().is(role);
    }

    private Word last() {
        return words.isEmpty() ? START : words.get(words.size() - 1);
    }

    /** After a sign, this goes on the last piece, which is then no longer a lone variable or number. */
    private void math(int end, Set<PhraseRole> more) {
        Set<PhraseRole> roles = EnumSet.of(PhraseRole.MATH);
        roles.addAll(more);
        mathSeen = true;
        int from = at;
        if (afterSign) {
            Word start = words.remove(words.size() - 1);
            roles.addAll(start.roles());
            roles.removeAll(Set.of(PhraseRole.VARIABLE, PhraseRole.NUMBER));
            from = start.from();
        }
        words.add(new Word(afterSign ? "…" : text.substring(at, end), from, end, roles));
        afterSign = false;
        at = end;
    }

    private void add(int end, PhraseRole role) {
        words.add(new Word(text.substring(at, end), at, end, Set.of(role)));
        afterSign = false;
        at = end;
    }
}
