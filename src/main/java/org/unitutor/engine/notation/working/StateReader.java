package org.unitutor.engine.notation.working;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.text.Names;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.notation.working.LinePart.PartKind;
import org.unitutor.engine.notation.working.StateParts.Role;
import org.unitutor.engine.notation.working.WorkingState.Cue;

/** Finds P, S and the remarks in what stands between two arrows of a pasted derivation. */
final class StateReader {

    private record Cell(Role role, int from, int to) {}

    private static final Set<String> COMPOSES = Spellings.words("∘ • o");

    private static final Set<String> GIVES = Spellings.words("get gives giving yields leaves obtain");

    private final StateParts line;
    private final List<LinePart> parts;

    /** Whether other lines put their sets in braces. */
    private final boolean braced;

    private final List<Cell> cells = new ArrayList<>();
    private final List<LinePart> before = new ArrayList<>();
    private final List<LinePart> after = new ArrayList<>();
    private final Set<Cue> cues = EnumSet.noneOf(Cue.class);

    StateReader(StateParts line, boolean braced) {
        this.line = line;
        this.braced = braced;
        parts = line.all();
    }

    /**
     * The state. There is at least one part.
     *
     * @throws Unreadable if it has more than a P and an S
     */
    WorkingState read() {
        Passage whole = line.passage(0, parts.size());
        if (line.saysFailure()) {
            return WorkingState.failure(whole, line.remark(parts));
        }
        int i = 0;
        while (i < parts.size()) {
            i = take(i);
        }
        if (cells.size() > 2) {
            throw line.passage(cells.get(2).from, parts.size()).fault("working-too-many-sets");
        }
        if (!cells.isEmpty()
                && FailureWords.fails(after.stream().map(LinePart::text).collect(Collectors.joining(" ")))) {
            cues.add(Cue.THEN_FAILS);
        }
        if (line.hidesSet(before) || line.hidesSet(after)) {
            cues.add(Cue.PARTLY_READ);
        }
        if (cells.isEmpty() && line.hasVariable()) {
            cues.add(Cue.PROSE);
        }
        boolean sFirst = !cells.isEmpty()
                && (cells.get(0).role == Role.S
                        || (cells.size() == 2
                                && cells.get(0).role == Role.EITHER
                                && cells.get(1).role == Role.P
                                && !parts.get(cells.get(0).from).set()));
        if (sFirst && cells.size() == 2 && cells.get(1).role == Role.S) {
            throw line.passage(cells.get(1).from, parts.size()).fault("working-too-many-sets");
        }
        return new WorkingState(
                whole, cell(sFirst ? 1 : 0), cell(sFirst ? 0 : 1), line.remark(before), line.remark(after), cues);
    }

    /** Takes what starts at this part, and gives the index after it. */
    private int take(int i) {
        LinePart part = parts.get(i);
        if (part.isIn(StateParts.COMMENTS)) {
            return noted(i, parts.size());
        }
        if (part.is("or")
                && !cells.isEmpty()
                && i + 1 < parts.size()
                && parts.get(i + 1).set()) {
            throw line.passage(i, parts.size()).fault("working-two-branches");
        }
        boolean dottedPair = part.is(".")
                && i + 1 < parts.size()
                && parts.get(i + 1).opens('(')
                && parts.get(i + 1).gap() == 0;
        if (line.isWord(i, StateParts.BETWEEN) && !dottedPair) {
            return i + 1;
        }
        Optional<Role> label = line.label(i);
        if (label.isPresent()) {
            return labelled(i, label.get());
        }
        if (line.standsAlone(i)) {
            return set(i, Optional.empty());
        }
        if (part.shape() == PartKind.BRACKETS && (line.isRemark(part) || (!cells.isEmpty() && !line.signAt(i + 1)))) {
            return noted(i, i + 1);
        }
        int nextSet =
                line.indexOf(i, at -> parts.get(at).set() || line.label(at).isPresent());
        int end = line.runEnd(i);
        boolean formula = parts.subList(i, end).stream()
                .anyMatch(each -> each.shape() == PartKind.SIGN && (each.equates() || each.binds()));
        boolean terms = !braced
                && cells.isEmpty()
                && parts.subList(i, end).stream().anyMatch(each -> each.opens('(') && each.gap() == 0);
        if (line.startsRemark(part) || (!formula && !terms && (!cells.isEmpty() || nextSet < parts.size()))) {
            return noted(i, remarkEnd(i, nextSet));
        }
        return formula || terms ? bare(i, end, Optional.empty()) : noted(i, end);
    }

    /** A remark may quote an equation, as in "eliminate X = a". Before a state without braces, it is only a rule's name. */
    private int remarkEnd(int start, int nextSet) {
        int column = line.indexOf(
                start + 1,
                i -> parts.get(i).isIn(StateParts.COLUMNS)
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
        return cells.isEmpty() && !braced && end == parts.size() ? bareStart(start) : end;
    }

    /** Where the equations start in "Substituting a for X gives Y = a". */
    private int bareStart(int remark) {
        int gives = line.indexOf(remark, i -> line.isWord(i, GIVES));
        return gives < parts.size()
                ? gives + 1
                : line.indexOf(
                        remark + 1,
                        i -> !line.startsRemark(parts.get(i)) && !parts.get(i).is(","));
    }

    private int labelled(int i, Role role) {
        String name = Names.canonical(parts.get(i).text());
        if (Spellings.stem(name).equals("D")
                && line.standsAlone(i + 2)
                && !parts.get(i + 2).equates()) {
            // Robinson's disagreement set is no part of his state.
            cues.add(Cue.PARTLY_READ);
            return i + 3;
        }
        if (Spellings.stem(name).equals("S")
                && cells.isEmpty()
                && parts.get(i + 2).opens('{')
                && parts.get(i + 2).equates()) {
            cues.add(Cue.CALLED_S);
        }
        if (role == Role.P) {
            cues.add(Cue.LABELLED);
        } else if (!Spellings.stem(name).equals(name)
                || !after.isEmpty()
                || (i > 0 && parts.get(i - 1).is("with"))) {
            cues.add(Cue.STEP_BINDING);
        }
        return line.standsAlone(i + 2)
                ? set(i + 2, Optional.of(role))
                : bare(i + 2, line.runEnd(i + 2), Optional.of(role));
    }

    private int set(int start, Optional<Role> label) {
        LinePart first = parts.get(start);
        boolean answer = cells.isEmpty()
                && before.stream().anyMatch(word -> word.isIn(StateParts.ANSWER_LABELS))
                && !first.nothing();
        Role role = label.orElse(
                answer || (first.binds() && !first.equates()) ? Role.S : first.equates() ? Role.P : Role.EITHER);
        int end = start + 1;
        while (end < parts.size()) {
            if (end + 1 < parts.size()
                    && (parts.get(end).is("∪")
                            || (parts.get(end).isIn(COMPOSES) && (role == Role.S || !cells.isEmpty())))
                    && line.standsAlone(end + 1)) {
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
                && line.indexOf(end, i -> parts.get(i).is(":")) < line.runEnd(end + 1)
                && line.label(end + 1).isEmpty()) {
            end = line.runEnd(end + 1);
        }
        if (!cells.isEmpty()
                && first.gap() == 0
                && cells.get(0).to == start
                && (role == Role.S || cells.get(0).role == Role.S)) {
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
                && (line.startsRemark(parts.get(start - 1))
                        || parts.get(start - 1).is("with"));
        if (afterRule && (role == Role.S || !cells.isEmpty())) {
            cues.add(Cue.STEP_BINDING);
        }
        if (role == Role.P && !cells.isEmpty()) {
            cues.add(Cue.LOOSE);
        }
        cells.add(new Cell(role, start, end));
        return end;
    }

    private int noted(int from, int to) {
        (cells.isEmpty() ? before : after).addAll(parts.subList(from, to));
        return to;
    }

    private Optional<Passage> cell(int index) {
        return cells.stream().skip(index).findFirst().map(cell -> line.passage(cell.from, cell.to));
    }
}
