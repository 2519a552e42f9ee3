package org.unitutor.engine.notation.working;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.notation.text.Names;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.notation.working.LinePart.PartKind;
import org.unitutor.engine.term.Var;

/** The parts of one state of a pasted derivation. It tells the labels, the sets and the remarks among them apart. */
final class StateParts {

    /** What a set on a line is. */
    enum Role {
        P,
        S,
        EITHER
    }

    static final Set<String> BETWEEN = Spellings.words(", ; | & . : ! ‖ and with");
    static final Set<String> COLUMNS = Spellings.words("; | & ‖");
    static final Set<String> COMMENTS = Spellings.words("% # // --");
    private static final Set<String> SET_LABELS = Spellings.words("p e g c t w u γ δ eqs problem equations");
    static final Set<String> ANSWER_LABELS = Spellings.words("mgu unifier solution answer result");
    static final Set<String> FAILURES = Spellings.words("⊥ fail fails failed failure ↯ ✗ ⚡");

    private final Passage line;
    private final List<LinePart> parts;
    private final Problem problem;
    private final RuleNames names;

    StateParts(Passage line, List<LinePart> parts, Problem problem, RuleNames names) {
        this.line = line;
        this.parts = unpaired(parts, line.source().text(), names);
        this.problem = problem;
        this.names = names;
    }

    List<LinePart> all() {
        return parts;
    }

    /** A label is a name that courses give to a set or a substitution, and that cannot be the side of an equation here. */
    Optional<Role> label(int i) {
        if (i + 2 >= parts.size()
                || parts.get(i).shape() != PartKind.WORD
                || !parts.get(i + 1).isIn(Set.of("=", ":", ":="))
                || (i > 0 && signAt(i - 1))) {
            return Optional.empty();
        }
        String name = Names.canonical(parts.get(i).text());
        String stem = Spellings.stem(name).toLowerCase(Locale.ROOT);
        boolean own = problem.mentions(name) || problem.has(new Var(name));
        if (own && !parts.get(i + 2).set()) {
            return Optional.empty();
        }
        if (Spellings.usualLabel(name) || ANSWER_LABELS.contains(stem) || stem.equals("subst")) {
            return Optional.of(Role.S);
        }
        boolean sets = standsAlone(i + 2) || indexOf(i + 2, at -> parts.get(at).equates()) < runEnd(i + 2);
        boolean fresh = parts.get(i + 1).is("=")
                && !standsAlone(i + 2)
                && indexOf(i + 2, at -> parts.get(at).is(","))
                        < indexOf(i + 2, at -> parts.get(at).equates());
        return SET_LABELS.contains(stem) && sets && !fresh ? Optional.of(Role.P) : Optional.empty();
    }

    /** Whether a whole set or substitution starts here. In {@code [] = T} the brackets are a term. */
    boolean standsAlone(int i) {
        LinePart part = parts.get(i);
        return part.set()
                || (part.nothing()
                        && !signAt(i + 1)
                        && !(part.shape() == PartKind.WORD && problem.mentions(part.text())));
    }

    /** Where equations or bindings end that have no brackets round them. */
    int runEnd(int start) {
        int end = indexOf(start + 1, i -> {
            LinePart part = parts.get(i);
            boolean operand = parts.get(i - 1).shape() != PartKind.SIGN;
            boolean apart = part.gap() > 0 && (operand || parts.get(i - 1).is(","));
            return part.isIn(COMMENTS)
                    || (part.isIn(COLUMNS) && !moreEquations(i))
                    || (apart
                            && (standsAlone(i) && (part.set() || !operand || i + 1 == parts.size() || part.gap() > 1)
                                    || label(i).isPresent()
                                    || isRemark(part)
                                    || startsRemark(part)
                                    || isWord(i, FAILURES)))
                    || (operand && part.gap() > 1 && part.shape() != PartKind.SIGN);
        });
        while (end > start + 1 && parts.get(end - 1).isIn(BETWEEN)) {
            end--;
        }
        return end;
    }

    boolean isRemark(LinePart part) {
        List<LinePart> inside = part.inside(line.source().text());
        return !inside.isEmpty()
                && (startsRemark(inside.get(0)) || inside.get(0).isIn(FAILURES))
                && !part.opens('{');
    }

    boolean startsRemark(LinePart part) {
        return names.startsRemark(part.text()) && !isOwn(part);
    }

    boolean isWord(int i, Set<String> words) {
        return parts.get(i).isIn(words) && (parts.get(i).shape() == PartKind.SIGN || !isOwn(parts.get(i)));
    }

    boolean signAt(int i) {
        return i < parts.size()
                && parts.get(i).shape() == PartKind.SIGN
                && (parts.get(i).equates() || parts.get(i).binds());
    }

    Remark remark(List<LinePart> said) {
        Remark named = names.read(words(said)
                .filter(part -> part.shape() != PartKind.BRACKETS && !part.isIn(FAILURES))
                .map(LinePart::text)
                .toList());
        boolean binds = words(said).anyMatch(LinePart::binds);
        return named.and(new Remark(List.of(), binds, Optional.empty()));
    }

    /** The parts, with those inside brackets that stand apart. */
    Stream<LinePart> words(List<LinePart> said) {
        return said.stream()
                .flatMap(part -> part.shape() == PartKind.BRACKETS && (part.gap() > 0 || isRemark(part))
                        ? part.inside(line.source().text()).stream()
                        : Stream.of(part));
    }

    int indexOf(int from, IntPredicate test) {
        return IntStream.range(from, parts.size()).filter(test).findFirst().orElse(parts.size());
    }

    Passage passage(int from, int to) {
        return line.between(parts.get(from).from(), parts.get(to - 1).to());
    }

    /**
     * Whether all the parts together say that there is no unifier.
     *
     * @throws Unreadable if they may say so, and that is unclear
     */
    boolean saysFailure(Passage whole) {
        int formula = indexOf(0, i -> parts.get(i).set() || parts.get(i).equates());
        int word = indexOf(0, i -> isWord(i, FAILURES));
        boolean words = formula == parts.size() || isWord(0, Set.of("no", "not"));
        if (word < formula && (words || word == 0)) {
            return true;
        }
        try {
            return words && claimsFailure(whole);
        } catch (Unreadable unclear) {
            int remark = indexOf(
                    0,
                    i -> startsRemark(parts.get(i))
                            || isRemark(parts.get(i))
                            || parts.get(i).isIn(COMMENTS));
            if (remark < parts.size() || parts.stream().anyMatch(LinePart::binds)) {
                return remark > 0
                        && Unreadable.unless(() -> claimsFailure(passage(0, remark)))
                                .orElse(false);
            }
            throw new Unreadable(whole.locate(unclear.fault()));
        }
    }

    private boolean claimsFailure(Passage words) {
        return new PartReader(problem).failure(Passage.FIELD, words.text()).isPresent();
    }

    /** Takes the round brackets off a pair such as ⟨P, S⟩, or off a list of equations. */
    private static List<LinePart> unpaired(List<LinePart> parts, String text, RuleNames names) {
        List<LinePart> flat = new ArrayList<>();
        for (LinePart part : parts) {
            List<LinePart> inside = part.opens('(') && part.gap() > 0 ? part.inside(text) : List.of();
            boolean pair = inside.size() > 2
                    && inside.stream()
                            .anyMatch(each -> each.set()
                                    || each.isIn(COLUMNS)
                                    || (each.shape() == PartKind.SIGN && each.equates()))
                    && !names.startsRemark(inside.get(0).text())
                    && flat.stream().noneMatch(each -> each.set() || each.equates());
            flat.addAll(pair ? inside : List.of(part));
        }
        return flat;
    }

    /** Whether the semicolon here is one of several, which then stand between equations. */
    private boolean moreEquations(int at) {
        return parts.get(at).is(";")
                && parts.stream().filter(part -> part.is(";")).count() > 1
                && indexOf(
                                at + 1,
                                i -> parts.get(i).shape() == PartKind.SIGN
                                        && parts.get(i).equates())
                        < indexOf(at + 1, i -> parts.get(i).is(";") || startsRemark(parts.get(i)));
    }

    /** A problem may have a constant {@code swap}. That is a rule's name only when it stands apart. */
    private boolean isOwn(LinePart part) {
        boolean apart =
                part.gap() > 1 || parts.stream().anyMatch(earlier -> earlier.to() <= part.from() && earlier.set());
        return !apart && (problem.mentions(part.text()) || problem.has(new Var(part.text())));
    }
}
