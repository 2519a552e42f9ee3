package org.unitutor.engine.notation.working;

import java.util.ArrayList;
import java.util.Arrays;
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

    static final Set<String> BETWEEN = Spellings.words(", ; | & . : ! ‖ ∘ and with");
    static final Set<String> COLUMNS = Spellings.words("; | & ‖");
    static final Set<String> COMMENTS = Spellings.words("% # // --");
    private static final Set<String> SET_LABELS = Spellings.words("p e g c t w u d γ δ eqs problem equations");
    static final Set<String> ANSWER_LABELS = Spellings.words("mgu unifier solution answer result");
    static final Set<String> FAILURES = Spellings.words("⊥ fail fails failed failure ↯ ✗ ⚡");

    private static final Set<String> CALLS = Spellings.words("unify unif solve u mgu");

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
                            && ((standsAlone(i) && (part.set() || !operand || i + 1 == parts.size() || part.gap() > 1))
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
        boolean number = part.gap() > 0
                && part.text().matches("\\([0-9]{1,3}\\)")
                && !problem.mentions(inside.get(0).text());
        return number
                || (!inside.isEmpty()
                        && (startsRemark(inside.get(0)) || inside.get(0).isIn(FAILURES))
                        && !part.opens('{'));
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
        List<LinePart> words = words(said).toList();
        return IntStream.range(1, words.size() - 1)
                .filter(i -> words.get(i).shape() == PartKind.SIGN
                        && (words.get(i).binds()
                                || (named.binds() && words.get(i).equates())))
                .mapToObj(i -> quotedBinding(words, i))
                .findFirst()
                .map(binding -> named.and(Remark.quoting(binding)))
                .orElse(named);
    }

    /** The binding round this sign: what touches it on either side, or stands one space away. */
    private Passage quotedBinding(List<LinePart> words, int sign) {
        int from = sign - 1;
        int to = sign + 1;
        while (from > 0
                && words.get(from).shape() == PartKind.BRACKETS
                && words.get(from).gap() == 0) {
            from--;
        }
        while (to + 1 < words.size()
                && words.get(to + 1).shape() == PartKind.BRACKETS
                && words.get(to + 1).gap() == 0) {
            to++;
        }
        boolean whole = to + 1 == words.size()
                || words.get(to + 1).shape() == PartKind.WORD
                || words.get(to + 1).isIn(BETWEEN);
        return line.between(
                words.get(from).from(), words.get(whole ? to : words.size() - 1).to());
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

    /** Whether all the parts together say that there is no unifier. They may go on to quote the equation that fails. */
    boolean saysFailure() {
        String text = passage(0, parts.size()).text();
        int formula = indexOf(0, i -> parts.get(i).set() || parts.get(i).equates());
        if (parts.stream()
                .anyMatch(part -> part.shape() == PartKind.WORD && isOwn(part) && FailureWords.fails(part.text()))) {
            return false;
        }
        if (formula < parts.size()) {
            boolean last = formula + 2 == parts.size() && parts.get(formula + 1).isIn(FAILURES);
            return last
                    || (formula > 0
                            && startsFailing(passage(0, formula).text())
                            && parts.stream().noneMatch(LinePart::set));
        }
        return startsFailing(text)
                || (!FailureWords.denies(text)
                        && !text.contains(":")
                        && Unreadable.unless(() -> new PartReader(problem)
                                        .failure(Passage.FIELD, text)
                                        .isPresent())
                                .orElse(false));
    }

    private boolean startsFailing(String words) {
        return FailureWords.fails(words) || (FailureWords.startsWithFailingRule(words) && !isOwn(parts.get(0)));
    }

    /** Whether a variable of the problem stands among the parts, or inside their brackets. */
    boolean hasVariable() {
        return Arrays.stream(passage(0, parts.size()).text().split("[\\s,;:./=()\\[\\]{}]++", -1))
                .anyMatch(name -> !name.isEmpty() && problem.has(new Var(name)));
    }

    /** Whether a remark has a set in it, at any depth, or quotes one. */
    boolean hidesSet(List<LinePart> remark) {
        return remark.stream().anyMatch(part -> part.text().contains("{") && !(part.opens('{') && part.equates()))
                || (!remark.isEmpty()
                        && remark.get(0).isIn(COMMENTS)
                        && remark.stream().anyMatch(LinePart::set));
    }

    /** Takes the round brackets off a pair such as ⟨P, S⟩ and off a list of equations, and takes the set out of unify({…}). */
    private static List<LinePart> unpaired(List<LinePart> parts, String text, RuleNames names) {
        List<LinePart> flat = new ArrayList<>();
        for (LinePart part : parts) {
            LinePart name = flat.isEmpty() ? part : flat.get(flat.size() - 1);
            List<LinePart> inside = part.opens('(') ? part.inside(text) : List.of();
            if (part.gap() == 0
                    && name.isIn(CALLS)
                    && !inside.isEmpty()
                    && (inside.get(0).set() || name.is("mgu"))) {
                flat.subList(flat.size() - (inside.get(0).set() ? 1 : 0), flat.size())
                        .clear();
                flat.addAll(inside.get(0).set() ? inside : List.of());
                continue;
            }
            boolean pair = inside.size() > 2
                    && part.gap() > 0
                    && inside.stream()
                            .anyMatch(each -> each.set()
                                    || each.isIn(COLUMNS)
                                    || (each.shape() == PartKind.SIGN && each.equates()))
                    && !names.startsRemark(inside.get(0).text())
                    && flat.stream().noneMatch(each -> each.set() || each.equates());
            boolean labelled = inside.size() > 2
                    && part.gap() > 0
                    && Spellings.usualLabel(inside.get(0).text())
                    && inside.get(2).set();
            flat.addAll(pair || labelled ? inside : List.of(part));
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
