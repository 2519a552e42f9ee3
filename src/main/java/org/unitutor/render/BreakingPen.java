package org.unitutor.render;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Pen;
import org.unitutor.render.BreakableText.Run;
import org.unitutor.render.Gap.GapKind;
import org.unitutor.render.StyledText.TextStyle;

/** Finds the gaps in a formula, and how deeply each is nested. Names come as symbols, so a comma in a quoted name is no gap. */
final class BreakingPen extends TextPen {
    private static final Pattern INFIX = Pattern.compile(" ([^\\s'\"]+) ");
    private static final Set<String> RELATIONS = Set.of("≡", "↦", "=", ":");

    private static final Set<String> FACTORS = Set.of("*", "/", "^", "×", "·", "∧");

    /** The symbols that lists and conjunctions are written with. */
    private static final Set<String> PUNCTUATION = Set.of("(", "[", ", ");

    /** Signs that bind more loosely than a comma. */
    private static final Set<String> CONNECTIVES = Set.of(":-", "where");

    /** A left side of at most this many ems, such as a variable, is not left alone on a line. */
    private static final double SHORT_LEAD = 3;

    /** The same for the start of a sentence, such as a clause's number. */
    private static final double SHORT_WORD = 2;

    /** The signs of a member that gets a line: an equation, a binding, a sort constraint or a compound term. */
    private static final Pattern COMPOUND = Pattern.compile("[≡↦:(]");

    /** A sentence, a formula in a sentence, or a member of a set. Its brackets need not be balanced. */
    private final class TextScope {
        private final int start = runs.size();
        private final int depth;
        private final boolean words;
        private int brackets;

        TextScope(int depth, boolean words) {
            this.depth = depth;
            this.words = words;
        }
    }

    private final List<Run> runs = new ArrayList<>();
    private final Deque<TextScope> scopes = new ArrayDeque<>(List.of(new TextScope(0, false)));
    private final boolean stacksSets;
    private List<Mark> marks = List.of();
    private int endOfMember = -1;
    private boolean afterCompound;

    /** If it {@code stacksSets}, each equation, binding or compound term in a set gets a line. */
    BreakingPen(MessageLookup messages, boolean stacksSets) {
        super(messages);
        this.stacksSets = stacksSets;
    }

    BreakableText breakable(Formula formula) {
        formula.write(this);
        return new BreakableText(runs);
    }

    @Override
    public void variable(String name) {
        add(name, TextStyle.VARIABLE);
    }

    @Override
    public void symbol(String name) {
        String shown = Pen.typeset(name);
        if (PUNCTUATION.contains(shown)) {
            punctuation(shown);
        } else if (shown.startsWith(" ")) {
            text(shown);
        } else {
            add(shown, TextStyle.TEXT);
        }
    }

    @Override
    public void tag(int number) {
        add(Integer.toString(number), TextStyle.TAG);
    }

    @Override
    public void equalsSign() {
        infix("≡");
    }

    @Override
    public void lineBreak() {
        gap(GapKind.LINE);
    }

    @Override
    public void text(String text) {
        Matcher infix = INFIX.matcher(text);
        // As text, and not as a symbol, [ opens a substitution. Its bindings are no arguments.
        if (marks.contains(Mark.CODE) || text.equals("[")) {
            add(text, TextStyle.TEXT);
        } else if (text.equals(" ") && endOfMember == runs.size()) {
            runs.add(memberGap(afterCompound));
        } else if (scopes.element().words) {
            words(text);
        } else if (infix.matches()) {
            infix(infix.group(1));
        } else {
            punctuation(text);
        }
    }

    /** A sign such as ← or ∪ stays between its neighbours, unless a formula follows it. */
    private void words(String text) {
        int from = 0;
        boolean beforeFormula = text.endsWith(" ") || text.endsWith("{");
        for (int at = text.indexOf(' '); at >= 0; at = text.indexOf(' ', at + 1)) {
            boolean last = beforeFormula && at == text.lastIndexOf(' ');
            if (last || !(isSign(text, at - 1) || isSign(text, at + 1))) {
                add(text.substring(from, at), TextStyle.TEXT);
                gap(GapKind.WORD);
                from = at + 1;
            }
        }
        add(text.substring(from), TextStyle.TEXT);
    }

    private static boolean isSign(String text, int at) {
        return at >= 0 && (Character.getType(text.charAt(at)) == Character.MATH_SYMBOL || text.startsWith(":=", at));
    }

    private void punctuation(String text) {
        TextScope scope = scopes.element();
        int from = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if ("([⟨".indexOf(c) >= 0) {
                scope.brackets++;
            } else if (")]⟩".indexOf(c) >= 0) {
                scope.brackets = Math.max(0, scope.brackets - 1);
            } else if (c == ' ') {
                add(text.substring(from, at), TextStyle.TEXT);
                boolean comma = at > 0 && text.charAt(at - 1) == ',';
                gap(!comma ? GapKind.SPACE : scope.brackets == 0 ? GapKind.ITEM : GapKind.ARGUMENT);
                from = at + 1;
            }
        }
        add(text.substring(from), TextStyle.TEXT);
    }

    /** The sign goes with what follows it, so that it never stands alone. */
    private void infix(String sign) {
        boolean outside = scopes.element().brackets == 0;
        if (outside && CONNECTIVES.contains(sign)) {
            gap(GapKind.CONNECTIVE);
        } else if (outside && RELATIONS.contains(sign)) {
            gap(GapKind.RELATION);
        } else {
            gap(FACTORS.contains(sign) ? GapKind.FACTOR : GapKind.OPERATOR);
        }
        add(sign + " ", TextStyle.TEXT);
    }

    private void gap(GapKind kind) {
        Gap gap = new Gap(depth(), kind);
        double lead = switch (kind) {
            case RELATION, SPACE -> SHORT_LEAD;
            case WORD -> SHORT_WORD;
            default -> 0;
        };
        if (lead > 0 && followsLead(gap, lead)) {
            add(" ", TextStyle.TEXT);
        } else {
            runs.add(new Run(" ", kind == GapKind.LINE ? TextStyle.LINE_BREAK : TextStyle.TEXT, marks, gap));
        }
    }

    /** Whether at most this many ems stand between the gap and the start of what it would split. */
    private boolean followsLead(Gap gap, double most) {
        double ems = 0;
        for (int i = runs.size() - 1; i >= scopes.element().start && ems <= most; i--) {
            Gap earlier = runs.get(i).gap();
            if (earlier != null && earlier.compareTo(gap) <= 0) {
                return earlier.compareTo(gap) < 0;
            }
            ems += runs.get(i).ems();
        }
        return ems <= most;
    }

    private Run memberGap(boolean stacked) {
        return new Run(" ", TextStyle.TEXT, marks, new Gap(depth() + 1, stacked ? GapKind.STACKED : GapKind.MEMBER));
    }

    @Override
    public void sentence(Message message) {
        scopes.push(new TextScope(scopes.element().words ? depth() : depth() + 1, true));
        super.sentence(message);
        scopes.pop();
    }

    @Override
    void argument(Formula formula) {
        scopes.push(isWords(formula) ? scopes.element() : new TextScope(depth() + 1, false));
        formula.write(this);
        scopes.pop();
    }

    @Override
    public void begin(Mark mark) {
        if (mark == Mark.MEMBER || mark == Mark.FORMULA) {
            scopes.push(new TextScope(depth() + 2, false));
        } else {
            List<Mark> more = new ArrayList<>(marks);
            more.add(mark);
            marks = more;
        }
    }

    @Override
    public void end(Mark mark) {
        if (mark == Mark.MEMBER) {
            endMember(scopes.pop().start);
        } else if (mark == Mark.FORMULA) {
            scopes.pop();
        } else {
            marks = marks.subList(0, marks.size() - 1);
        }
    }

    /** A compound member has a line to itself, so the gap before it is settled only now. */
    private void endMember(int start) {
        endOfMember = runs.size();
        afterCompound = stacksSets
                && runs.subList(start, endOfMember).stream()
                        .anyMatch(run -> COMPOUND.matcher(run.text()).find());
        Gap before = start == 0 ? null : runs.get(start - 1).gap();
        if (afterCompound && before != null && before.kind() == GapKind.MEMBER) {
            runs.set(start - 1, memberGap(true));
        }
    }

    private int depth() {
        return scopes.element().depth + scopes.element().brackets;
    }

    private void add(String text, TextStyle style) {
        if (!text.isEmpty()) {
            runs.add(new Run(text, style, marks, null));
        }
    }
}
