package org.unitutor.engine.notation.working;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.notation.working.WorkingState.Cue;

/** Reads a pasted derivation into its states. Numbers and arrows are taken off, and each remark is put with its state. */
public final class WorkingReader {

    private static final int LONGEST = 200_000;

    private static final Set<String> ARROWS = Spellings.words("↓ ⇓ => ==> ⇒ ⟹ ⇝ ↝ ⤳ ~> ~~> --> ⊢ |- ⇔ ⟺ <=> ↪ ⇨ ➔");

    /** These also stand inside equations and bindings, so they are arrows only at the start of a line, or between sets. */
    private static final Set<String> WEAK_ARROWS = Spellings.words("-> → = ≡ ↦ ~");

    private static final Pattern NUMBER = Pattern.compile("(?i)[\\s|&]*+(?:[-*•>] ++|#{2,6} ++)?(?:#[0-9]{1,4}(?= )|"
            + "(?:step|line|row|schritt|étape|paso) *+[0-9]++ *+[.:)]?"
            + "|(?:\\(?[0-9]{1,4}[a-z]?[.):]++|\\(?(?:[ivx]{1,5}|[a-h])[.)]|\\[[0-9]{1,4}])(?=[\\s{(⊥∅⇒]|=>|$)(?! *+[=≡] *+[^\\s{>=∅])"
            + "|[0-9]{1,4}(?=\\t| *+[{|&∅⊥⇒⟹]| *+(?:==?>|->)(?= *+[{∅⊥])| ++(?:[\\p{L}(\\[]|=>)))?");

    /** The heading of a table, and the line under it. */
    private static final Pattern HEADING = Pattern.compile(
            "(?i)(?:[\\s|&:#=_-]|\\b(?:[pseg]|rules?|steps?|action|problems?|equations|substitutions?|new|solution|working|derivation)\\b|[σθ])*+");

    private static final Pattern ENDING = Pattern.compile("(?i)\\W*+(?:done|solved|qed)?\\W*+");

    private final Problem problem;
    private final RuleNames names;
    private final boolean braced;
    private final List<WorkingState> states = new ArrayList<>();
    private final List<Passage> skipped = new ArrayList<>();

    /** The sentences about terms since the last state. */
    private final List<WorkingState> prose = new ArrayList<>();

    /** The words since the last state. */
    private Remark pending = Remark.NONE;

    private WorkingReader(String working, Problem problem, List<String> rules) {
        this.problem = problem;
        names = new RuleNames(rules);
        braced = working.lines()
                .filter(line -> line.matches("[^=]*\\{[^}]*(?:[=≡≐]|\\\\equiv|\\\\doteq).*|\\s*+=.*\\{.*"))
                .findAny()
                .isPresent();
    }

    /** {@code rules} are those of the method. Reading stops at the first line that cannot be read. */
    public static Working read(String working, Problem problem, List<String> rules) {
        if (working.length() > LONGEST) {
            throw Unreadable.of(Passage.FIELD, "working-too-long");
        }
        WorkingReader reader = new WorkingReader(working, problem, rules);
        Optional<Fault> fault = Optional.empty();
        try {
            WorkingLines lines = new WorkingLines(working, problem);
            while (lines.hasNext()) {
                reader.line(lines.next());
            }
        } catch (Unreadable unreadable) {
            fault = Optional.of(unreadable.fault());
        }
        return new Working(
                withFailures(reader.states),
                reader.skipped,
                reader.prose,
                reader.prose.isEmpty() ? reader.pending : Remark.NONE,
                fault);
    }

    /** The equations of the first state, for a student who has not given the problem apart. */
    public static Optional<String> firstSet(String working, List<String> rules) {
        return Unreadable.unless(() -> read(working, Problem.ofProgram(), rules)).stream()
                .flatMap(read -> read.states().stream().limit(1))
                .flatMap(state -> state.p().stream())
                .map(Passage::text)
                .findFirst();
    }

    private void line(Passage line) {
        String text = line.source().text();
        List<LinePart> parts = LinePart.of(text, afterNumber(text, 0), text.length());
        int start = 0;
        for (int i = 0; i <= parts.size(); i++) {
            if (i == parts.size() || separates(parts, start, i)) {
                if (start < i) {
                    int to = parts.get(i - 1).to();
                    int from = start == 0
                            ? parts.get(0).from()
                            : Math.min(to, afterNumber(text, parts.get(start).from()));
                    segment(line, LinePart.of(text, from, to));
                }
                start = i + 1;
            }
        }
    }

    private static int afterNumber(String text, int from) {
        Matcher number = NUMBER.matcher(text).region(from, text.length());
        return number.lookingAt() ? number.end() : from;
    }

    /** Whether the part at this index ends the state that began at {@code start}. */
    private static boolean separates(List<LinePart> parts, int start, int i) {
        LinePart part = parts.get(i);
        if (part.is("\n")) {
            return i == start || !(parts.get(i - 1).is(",") || parts.get(i - 1).isIn(Spellings.EQUALS));
        }
        boolean first = parts.subList(start, i).stream().allMatch(earlier -> earlier.is("&") || earlier.is("|"));
        boolean setBefore = i > start && parts.get(i - 1).set();
        boolean setAfter = i + 1 < parts.size()
                && (parts.get(i + 1).opens('{') || parts.get(i + 1).is("⊥"));
        boolean arrow = part.isIn(ARROWS) || part.is("->") || part.is("→");
        return part.isIn(ARROWS)
                || (part.isIn(WEAK_ARROWS) && (first || (setBefore && (arrow || setAfter)) || (arrow && setAfter)));
    }

    private void segment(Passage line, List<LinePart> parts) {
        List<LinePart> said = parts.stream()
                .dropWhile(part -> part.is("*") || part.is("+") || part.is("^"))
                .filter(part -> !part.is("\n"))
                .toList();
        if (said.isEmpty()
                || HEADING.matcher(line.between(
                                        said.get(0).from(),
                                        said.get(said.size() - 1).to())
                                .text())
                        .matches()) {
            return;
        }
        WorkingState state = new StateReader(new StateParts(line, said, problem, names), braced).read();
        WorkingState last = states.isEmpty() ? null : states.get(states.size() - 1);
        if (state.has(Cue.PARTLY_READ) && !state.wordsOnly()) {
            skipped.add(state.whole());
        }
        if (state.wordsOnly()) {
            words(state);
        } else if (state.bindingsOnly() && last != null && completes(last, state)) {
            replaceLast(last.with(last.p(), state.s())
                    .saying(last.before(), last.after().and(state.remark())));
        } else if (state.has(Cue.LABELLED)
                && state.s().isEmpty()
                && last != null
                && last.bindingsOnly()
                && bindingsFirst()) {
            replaceLast(state.with(state.p(), last.s()).saying(last.remark().and(state.before()), state.after()));
        } else {
            if (state.p().isPresent()
                    && last != null
                    && last.bindingsOnly()
                    && last.before().binds()) {
                // "Apply {X/a}", on a line of its own.
                pending = states.remove(states.size() - 1)
                        .remark()
                        .and(Remark.quoting(last.s().orElseThrow()));
            }
            WorkingState named =
                    state.has(Cue.CALLED_S) && state.bindingsOnly() ? state.with(state.s(), Optional.empty()) : state;
            states.add(named.saying(pending.and(state.before()), state.after()));
            pending = Remark.NONE;
            prose.clear();
        }
    }

    /** Words that name a rule go with the next state. Any others are not checked, unless they turn out to give the answer. */
    private void words(WorkingState state) {
        Remark remark = state.remark().keeping(false);
        pending = pending.and(new Remark(remark.rules(), remark.binds(), Optional.empty(), remark.binding()));
        if (state.has(Cue.PROSE)) {
            prose.add(state);
        }
        if ((remark.silent() && !ENDING.matcher(state.whole().text()).matches()) || state.has(Cue.PARTLY_READ)) {
            skipped.add(state.whole());
        }
    }

    /** Whether these bindings are the last state's S: on the line under "P = …", or worked out after an equals sign. */
    private boolean completes(WorkingState last, WorkingState bindings) {
        boolean workedOut = last.s()
                .filter(s ->
                        s.lastLine() == bindings.whole().line() && s.text().matches("(?s).*(?:[∘•]|[}\\]] *+[{\\[]).*"))
                .isPresent();
        return workedOut || (last.has(Cue.LABELLED) && last.s().isEmpty());
    }

    private boolean bindingsFirst() {
        WorkingState first = states.get(0);
        return first.s()
                .filter(s -> s.line() < first.p().map(Passage::line).orElse(Integer.MAX_VALUE))
                .isPresent();
    }

    private void replaceLast(WorkingState state) {
        states.set(states.size() - 1, state);
    }

    /** In "{a = b} clash", as the last state, the failure is a step of its own. */
    private static List<WorkingState> withFailures(List<WorkingState> states) {
        List<WorkingState> all = new ArrayList<>();
        for (int i = 0; i < states.size(); i++) {
            WorkingState state = states.get(i);
            boolean last = i + 1 == states.size() || states.get(i + 1).has(Cue.FAILS);
            if (state.p().isPresent()
                    && (state.has(Cue.THEN_FAILS)
                            || (last && !state.after().keeping(true).rules().isEmpty()))) {
                all.add(state.saying(state.before(), state.after().keeping(false)));
                all.add(WorkingState.failure(
                        state.whole().between(state.whole().to(), state.whole().to()),
                        state.after().keeping(true)));
            } else {
                all.add(state);
            }
        }
        return all;
    }
}
