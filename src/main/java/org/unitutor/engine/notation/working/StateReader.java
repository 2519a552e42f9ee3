package org.unitutor.engine.notation.working;

import java.util.ArrayList;
import java.util.EnumSet;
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
import org.unitutor.engine.notation.working.WorkingState.Cue;
import org.unitutor.engine.term.Var;

/** Finds P, S and the remarks in what stands between two arrows of a pasted derivation. */
final class StateReader {

    private enum Role {
        P,
        S,
        EITHER
    }

    private record Cell(Role role, int from, int to) {}

    private static final Set<String> BETWEEN = Spellings.words(", ; | & . : ! ‖ and with");
    private static final Set<String> COLUMNS = Spellings.words("; | & ‖");
    private static final Set<String> COMMENTS = Spellings.words("% # // --");
    private static final Set<String> JOINS = Spellings.words("∪ ∘ • o");
    private static final Set<String> SET_LABELS = Spellings.words("p e g c t w u γ δ eqs problem equations");
    private static final Set<String> ANSWER_LABELS = Spellings.words("mgu unifier solution answer result");
    private static final Set<String> FAILURES = Spellings.words("⊥ fail fails failed failure ↯ ✗ ⚡");

    private final Passage line;
    private final List<LinePart> parts;
    private final Problem problem;
    private final RuleNames names;

    /** Whether other lines put their sets in braces. */
    private final boolean braced;

    private final List<Cell> cells = new ArrayList<>();
    private final List<LinePart> before = new ArrayList<>();
    private final List<LinePart> after = new ArrayList<>();
    private final Set<Cue> cues = EnumSet.noneOf(Cue.class);

    StateReader(Passage line, List<LinePart> parts, Problem problem, RuleNames names, boolean braced) {
        this.line = line;
        this.parts = unpaired(parts, line.source().text(), names);
        this.problem = problem;
        this.names = names;
        this.braced = braced;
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

    /**
     * The state. There is at least one part.
     *
     * @throws Unreadable if it has more than a P and an S
     */
    WorkingState read() {
        Passage whole = passage(0, parts.size());
        if (saysFailure(whole)) {
            return WorkingState.failure(whole, remark(parts));
        }
        int i = 0;
        while (i < parts.size()) {
            i = take(i);
        }
        if (cells.size() > 2) {
            throw passage(cells.get(2).from, parts.size()).fault("working-too-many-sets");
        }
        if (!cells.isEmpty() && words(after).anyMatch(word -> word.isIn(FAILURES))) {
            cues.add(Cue.THEN_FAILS);
        }
        boolean sFirst = !cells.isEmpty()
                && (cells.get(0).role == Role.S
                        || (cells.size() == 2
                                && cells.get(0).role == Role.EITHER
                                && cells.get(1).role == Role.P
                                && !parts.get(cells.get(0).from).set()));
        if (sFirst && cells.size() == 2 && cells.get(1).role == Role.S) {
            throw passage(cells.get(1).from, parts.size()).fault("working-too-many-sets");
        }
        return new WorkingState(whole, cell(sFirst ? 1 : 0), cell(sFirst ? 0 : 1), remark(before), remark(after), cues);
    }

    private boolean saysFailure(Passage whole) {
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

    /** Takes what starts at this part, and gives the index after it. */
    private int take(int i) {
        LinePart part = parts.get(i);
        if (part.isIn(COMMENTS)) {
            return noted(i, parts.size());
        }
        if (isWord(i, BETWEEN)) {
            return i + 1;
        }
        Optional<Role> label = label(i);
        if (label.isPresent()) {
            return labelled(i, label.get());
        }
        if (standsAlone(i)) {
            return set(i, Optional.empty());
        }
        if (part.shape() == PartKind.BRACKETS && (isRemark(part) || (!cells.isEmpty() && !signAt(i + 1)))) {
            return noted(i, i + 1);
        }
        int nextSet = indexOf(i, at -> parts.get(at).set() || label(at).isPresent());
        int end = runEnd(i);
        boolean formula = parts.subList(i, end).stream()
                .anyMatch(each -> each.shape() == PartKind.SIGN && (each.equates() || each.binds()));
        if (startsRemark(part) || (!formula && (!cells.isEmpty() || nextSet < parts.size()))) {
            return noted(i, remarkEnd(i, nextSet));
        }
        boolean terms = !braced && parts.subList(i, end).stream().anyMatch(each -> each.opens('(') && each.gap() == 0);
        return formula || terms ? bare(i, end, Optional.empty()) : noted(i, end);
    }

    /** A remark may quote an equation, as in "eliminate X = a". Before a state without braces, it is only a rule's name. */
    private int remarkEnd(int start, int nextSet) {
        int column = indexOf(
                start + 1,
                i -> parts.get(i).isIn(COLUMNS)
                        || (cells.isEmpty() && parts.get(i).is(":")));
        int end = Math.min(column, Math.max(start + 1, nextSet));
        boolean quotesSet = end < parts.size()
                && parts.get(end).opens('{')
                && parts.get(end).equates()
                && (cells.isEmpty()
                        ? end + 1 < parts.size() && parts.get(end + 1).is(":")
                        : parts.get(end).gap() < 2);
        if (quotesSet) {
            return end + 1;
        }
        return cells.isEmpty() && !braced && end == parts.size()
                ? indexOf(start + 1, i -> !startsRemark(parts.get(i)))
                : end;
    }

    /** A label is a name that courses give to a set or a substitution, and that cannot be the side of an equation here. */
    private Optional<Role> label(int i) {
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

    private int labelled(int i, Role role) {
        String name = Names.canonical(parts.get(i).text());
        if (role == Role.P) {
            cues.add(Cue.LABELLED);
        } else if (!Spellings.stem(name).equals(name)
                || !after.isEmpty()
                || (i > 0 && parts.get(i - 1).is("with"))) {
            cues.add(Cue.STEP_BINDING);
        }
        return standsAlone(i + 2) ? set(i + 2, Optional.of(role)) : bare(i + 2, runEnd(i + 2), Optional.of(role));
    }

    /** Whether a whole set or substitution starts here. In {@code [] = T} the brackets are a term. */
    private boolean standsAlone(int i) {
        LinePart part = parts.get(i);
        return part.set()
                || (part.nothing()
                        && !signAt(i + 1)
                        && !(part.shape() == PartKind.WORD && problem.mentions(part.text())));
    }

    private int set(int start, Optional<Role> label) {
        LinePart first = parts.get(start);
        boolean answer =
                cells.isEmpty() && before.stream().anyMatch(word -> word.isIn(ANSWER_LABELS)) && !first.nothing();
        Role role = label.orElse(
                answer || (first.binds() && !first.equates()) ? Role.S : first.equates() ? Role.P : Role.EITHER);
        int end = start + 1;
        while (end < parts.size()) {
            if (end + 1 < parts.size() && parts.get(end).isIn(JOINS) && standsAlone(end + 1)) {
                end += 2;
            } else if (role == Role.S
                    && parts.get(end).set()
                    && !parts.get(end).equates()
                    && parts.get(end).binds()) {
                end++;
            } else {
                break;
            }
        }
        if (end < parts.size()
                && parts.get(end).is("where")
                && indexOf(end, i -> parts.get(i).is(":")) < runEnd(end + 1)
                && label(end + 1).isEmpty()) {
            end = runEnd(end + 1);
        }
        if (role == Role.S && !cells.isEmpty() && first.gap() == 0 && cells.get(0).to == start) {
            cues.add(Cue.APPLIED);
        }
        return cell(role, start, end);
    }

    private int bare(int start, int end, Optional<Role> label) {
        boolean equations =
                parts.subList(start, end).stream().anyMatch(part -> part.shape() == PartKind.SIGN && part.equates());
        boolean bindings =
                parts.subList(start, end).stream().anyMatch(part -> part.shape() == PartKind.SIGN && part.binds());

        return cell(label.orElse(bindings && !equations ? Role.S : Role.P), start, end);
    }

    private int cell(Role role, int start, int end) {
        boolean afterRule = start > 0
                && (startsRemark(parts.get(start - 1)) || parts.get(start - 1).is("with"));
        if (afterRule && (role == Role.S || !cells.isEmpty())) {
            cues.add(Cue.STEP_BINDING);
        }
        if (role == Role.P && !cells.isEmpty()) {
            cues.add(Cue.LOOSE);
        }
        cells.add(new Cell(role, start, end));
        return end;
    }

    /** Where equations or bindings end that have no brackets round them. */
    private int runEnd(int start) {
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

    private boolean isRemark(LinePart part) {
        List<LinePart> inside = part.inside(line.source().text());
        return !inside.isEmpty()
                && (startsRemark(inside.get(0)) || inside.get(0).isIn(FAILURES))
                && !part.opens('{');
    }

    private boolean startsRemark(LinePart part) {
        return names.startsRemark(part.text()) && !isOwn(part);
    }

    private boolean isWord(int i, Set<String> words) {
        return parts.get(i).isIn(words) && (parts.get(i).shape() == PartKind.SIGN || !isOwn(parts.get(i)));
    }

    /** A problem may have a constant {@code swap}. That is a rule's name only when it stands apart. */
    private boolean isOwn(LinePart part) {
        boolean apart = part.gap() > 1
                || cells.stream().anyMatch(cell -> parts.get(cell.from).set());
        return !apart && (problem.mentions(part.text()) || problem.has(new Var(part.text())));
    }

    private boolean signAt(int i) {
        return i < parts.size()
                && parts.get(i).shape() == PartKind.SIGN
                && (parts.get(i).equates() || parts.get(i).binds());
    }

    private int noted(int from, int to) {
        (cells.isEmpty() ? before : after).addAll(parts.subList(from, to));
        return to;
    }

    private Remark remark(List<LinePart> said) {
        Remark named = names.read(words(said)
                .filter(part -> part.shape() != PartKind.BRACKETS && !part.isIn(FAILURES))
                .map(LinePart::text)
                .toList());
        boolean binds = words(said).anyMatch(LinePart::binds);
        return named.and(new Remark(List.of(), binds, Optional.empty()));
    }

    /** The parts, with those inside brackets that stand apart. */
    private Stream<LinePart> words(List<LinePart> said) {
        return said.stream()
                .flatMap(part -> part.shape() == PartKind.BRACKETS && (part.gap() > 0 || isRemark(part))
                        ? part.inside(line.source().text()).stream()
                        : Stream.of(part));
    }

    private int indexOf(int from, IntPredicate test) {
        return IntStream.range(from, parts.size()).filter(test).findFirst().orElse(parts.size());
    }

    private Optional<Passage> cell(int index) {
        return cells.stream().skip(index).findFirst().map(cell -> passage(cell.from, cell.to));
    }

    private Passage passage(int from, int to) {
        return line.between(parts.get(from).from(), parts.get(to - 1).to());
    }
}
