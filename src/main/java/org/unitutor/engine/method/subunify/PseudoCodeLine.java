package org.unitutor.engine.method.subunify;

import java.util.Arrays;
import java.util.List;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Aids;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.Var;

/** The lines of the pseudo-code, in order. */
enum PseudoCodeLine {
    UNIFY(0),
    ATOM_HEADS(1),
    FIRST_CALL(1),
    ANSWER(1),
    SUB_UNIFY(0),
    LOOP(1),
    LEFT_VARIABLE(2),
    SAME(3),
    LEFT_OCCURS(3),
    LEFT_BIND(3),
    RIGHT_VARIABLE(2),
    RIGHT_OCCURS(3),
    RIGHT_BIND(3),
    HEADS(2),
    RECURSE(2),
    RETURN(1);

    private final int indent;

    PseudoCodeLine(int indent) {
        this.indent = indent;
    }

    @SuppressWarnings("EnumOrdinal")
    int number() {
        return ordinal() + 1;
    }

    /** The line that takes this step. */
    static PseudoCodeLine of(Step<CallStack, Site> step) {
        boolean left = step.focus().left() instanceof Var;
        return switch (step.rule()) {
            case "start" -> FIRST_CALL;
            case "skip" -> SAME;
            case "bind" -> left ? LEFT_BIND : RIGHT_BIND;
            case "check" -> left ? LEFT_OCCURS : RIGHT_OCCURS;
            case "recurse" -> RECURSE;
            case "conflict" -> step.before().started() ? HEADS : ATOM_HEADS;
            default -> step.before().calls().size() == 1 ? ANSWER : RETURN;
        };
    }

    static List<Aids.CodeLine> listing() {
        return Arrays.stream(values())
                .map(line -> new Aids.CodeLine(line.indent, Message.of("code." + Ids.of(line))))
                .toList();
    }
}
