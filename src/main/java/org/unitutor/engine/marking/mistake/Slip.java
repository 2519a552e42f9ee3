package org.unitutor.engine.marking.mistake;

import java.util.List;
import java.util.Optional;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** The mistakes in bindings that mean the same under any laws. */
public final class Slip {
    private Slip() {}

    public static Optional<Diagnosis> in(Answer.Written written, Printer printer) {
        Substitution once = written.usable();
        for (Equation binding : once.equations()) {
            for (Var link : Terms.variables(List.of(binding.right()))) {
                if (once.domain().contains(link) && !link.equals(binding.left())) {
                    return Mistake.UNRESOLVED_CHAIN.in(
                            printer.binding(binding), printer.term(link), printer.term(once.image(link)));
                }
            }
        }
        return reversed(written, printer);
    }

    public static Optional<Diagnosis> reversed(Answer.Written written, Printer printer) {
        return written.bindings().stream()
                .filter(binding -> binding.left() instanceof App && binding.right() instanceof Var)
                .findFirst()
                .flatMap(binding ->
                        Mistake.REVERSED_BINDING.in(printer.binding(binding), printer.binding(binding.flipped())));
    }
}
